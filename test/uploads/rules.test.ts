import { createHash } from 'node:crypto'
import { send } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { field, file, formOf, jpeg, pdf, png, zip } from '../support/forms'
import { hosts } from '../support/frameworks'

const ON_DISK = 200_000
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex')

const ACCEPTED = [
  ['a pattern', 'image/*', png(), 'a.txt', 'png'],
  ['a media type', 'application/pdf', pdf(), 'a', 'pdf'],
  ['a common misspelling', 'image/jpg', jpeg(), 'a', 'jpg'],
  ['either extension of a kind', '.jpeg', jpeg(), 'a', 'jpg'],
  ['a list', ['.pdf', '.docx'], zip(), 'a.docx', 'docx'],
  ["the list of an HTML input's accept", 'image/*, .csv', 'a,b', 'a.csv', 'csv'],
]
const REFUSED = [
  ['a page named as an image', 'image/*', '<html>', 'a.png'],
  ['an image named as a PDF', '.pdf', png(ON_DISK), 'a.pdf'],
  ['an empty file', 'image/png', '', 'a.png'],
]

describe.each(hosts)('multipart() on $name', ({ lib, serve }) => {
  it('takes a part with no file name for a file where its type or its field says so', async () => {
    const typed = (name, type, content) => ({
      headers: [...field(name).headers, `Content-Type: ${type}`],
      content,
    })
    const described = ({ request }) => [
      request.body,
      Object.values(request.files).flatMap((files) => files.map(({ field, ext }) => [field, ext])),
    ]
    const form = formOf(
      typed('a', 'image/png', png()),
      typed('b', 'text/csv', 'x,y'),
      typed('c', 'text/plain; charset=utf-8', 'hi'),
      typed('d', 'application/octet-stream', ''),
    )
    const open = await send(await serve(lib.multipart(), described), form)
    expect(open.body).toEqual([{ b: 'x,y', c: 'hi', d: '' }, [['a', 'png']]])
    const files = { a: {}, b: {}, c: {}, d: {} }
    const listed = await send(await serve(lib.multipart({ files }), described), form)
    expect(listed.body).toEqual([
      { c: 'hi' },
      [
        ['a', 'png'],
        ['b', 'csv'],
      ],
    ])
  })

  it('groups files by field in their order, apart from the text', async () => {
    const server = await serve(lib.multipart())
    const form = formOf(
      file('a[x]', 'large.pdf', pdf(ON_DISK)),
      field('b[0]', 'text'),
      file('toString', 'other.png', png()),
      file('a[x]', 'small.pdf', pdf()),
    )
    const { body, files } = (await send(server, form)).body
    expect(body).toEqual({ b: ['text'] })
    expect(Object.entries(files)).toMatchObject([
      ['a[x]', [{ name: 'large.pdf' }, { name: 'small.pdf' }]],
      ['toString', [{ name: 'other.png' }]],
    ])
  })

  it('keeps names flat with nested: false', async () => {
    const server = await serve(lib.multipart({ nested: false }))
    expect((await send(server, formOf(field('a[b]', '1')))).body.body).toEqual({ 'a[b]': '1' })
  })

  it('hashes each file, and only what it kept of a capped one', async () => {
    const files = { f: { limit: ON_DISK } }
    const server = await serve(lib.multipart({ files, capped: true, hash: 'sha256' }))
    const sizes = [10, ON_DISK, ON_DISK + 1]
    const form = formOf(...sizes.map((size) => file('f', 'a.pdf', pdf(size))), field('after', '1'))
    expect((await send(server, form)).body).toMatchObject({
      body: { after: '1' },
      files: {
        f: [
          { size: 10, complete: true, hash: sha256(pdf(10)) },
          { size: ON_DISK, complete: true, hash: sha256(pdf(ON_DISK)) },
          { size: ON_DISK, complete: false, hash: sha256(pdf(ON_DISK)) },
        ],
      },
    })
  })

  it.each([
    ['a field that is not listed', file('other', 'a', 'x'), 400, 'file.unexpected', 'other'],
    ['an inherited name', file('toString', 'a', 'x'), 400, 'file.unexpected', 'toString'],
    ['one file too many', file('doc', 'a.pdf', pdf()), 413, 'files.too.many', 'doc'],
    ["a field's own limit", file('icon', 'a.png', png(101)), 413, 'entity.too.large', 'icon'],
    ['another kind', file('icon', 'a.png', pdf()), 415, 'type.unsupported', 'icon'],
  ])('refuses %s, and removes the files before it', async (_, part, status, type, name) => {
    const tempDir = newFolder()
    const files = { doc: { max: 1 }, icon: { limit: 100, accept: 'image/png' } }
    const server = await serve(lib.multipart({ files, tempDir }))
    const response = await send(server, formOf(file('doc', 'a.pdf', pdf(ON_DISK)), part))
    expect([response.status, server.calls]).toEqual([status, 0])
    expect(server.errors).toMatchObject([{ type, field: name }])
    await expectEmptied(tempDir)
  })
})

describe.each(hosts)('tempFile() on $name', ({ lib, serve }) => {
  it.each([
    [undefined, 'upload.pdf'],
    ['attachment; filename="../../report.pdf"', 'report.pdf'],
    ["attachment; filename*=UTF-8''r%C3%A9sum%C3%A9.pdf", 'résumé.pdf'],
  ])('names the file from the Content-Disposition %s', async (disposition, name) => {
    const server = await serve(lib.tempFile({ hash: 'sha256' }))
    const headers = disposition && { 'Content-Disposition': disposition }
    const body = pdf(ON_DISK)
    const expected = { name, field: '', ext: 'pdf', size: ON_DISK, hash: sha256(body) }
    expect((await send(server, { body, headers })).body.body).toMatchObject(expected)
  })

  it('finds the kind of a signature that arrives in pieces', async () => {
    const server = await serve(lib.tempFile())
    const body = [png().subarray(0, 1), png().subarray(1, 5), png().subarray(5)]
    expect((await send(server, { body, chunked: true })).body.body.type).toBe('image/png')
  })
})

describe.each(hosts)('accept on $name', ({ lib, serve }) => {
  async function upload(accept, content, name) {
    const server = await serve(lib.multipart({ files: { f: { accept } } }))
    return send(server, formOf(file('f', name, content)))
  }

  it.each(ACCEPTED)('takes %s', async (_, accept, content, name, ext) => {
    expect((await upload(accept, content, name)).body.files.f).toMatchObject([{ ext }])
  })

  it.each(REFUSED)('refuses %s', async (_, accept, content, name) => {
    const { status, body } = await upload(accept, content, name)
    expect([status, body.detail]).toEqual([415, expect.stringContaining(`Accepted: ${accept}`)])
  })

  it('binds tempFile() too', async () => {
    const server = await serve(lib.tempFile({ accept: '.zip' }))
    expect((await send(server, { body: zip() })).status).toBe(200)
    expect((await send(server, { body: pdf(), type: 'application/zip' })).status).toBe(415)
  })
})
