import http from 'node:http'
import { z } from 'zod'
import { send } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { pdf, png } from '../support/forms'
import { listen, muteConsoleErrors } from '../support/frameworks'
import {
  clientOf,
  KiB,
  newest,
  persisted,
  sha256,
  uploadsFor,
  uploadWithClient,
} from './support/tus'

muteConsoleErrors()

const content = pdf(100 * KiB)
const scan = z
  .file()
  .max(200 * KiB)
  .mime('application/pdf')
const Claim = z.object({ title: z.string().min(3), scan })
const Album = z.object({ photos: z.array(z.file()) })

const ENCODINGS = {
  urlencoded: (pairs) => new URLSearchParams(pairs),
  multipart: (pairs) => {
    const data = new FormData()
    for (const [name, value] of pairs) data.append(name, value)
    return data
  },
}

describe.each(newest)('$name', (framework) => {
  async function serve(
    schema,
    use = ({ scan }) => persisted(scan),
    options = {},
    tus = {},
    name = 'form',
  ) {
    const dir = newFolder()
    const uploads = uploadsFor(framework, { dir, ...tus })
    const reader = framework.lib[name](schema, { uploads, ...options })
    const server = await framework.serve([uploads, reader], ({ subject }) =>
      use(reader.of(subject)),
    )
    async function submit(fields, encode = ENCODINGS.urlencoded, user = 'ada') {
      const body = encode(Array.isArray(fields) ? fields : Object.entries(fields))
      const response = await fetch(server.url, {
        method: 'POST',
        body,
        headers: { 'X-User': user },
      })
      return { status: response.status, ...(await response.json()) }
    }
    return { ...server, dir, submit, ada: clientOf(server) }
  }
  const issue = (field, code) => ({ status: 422, issues: [{ field, code }] })

  it.each(Object.keys(ENCODINGS))('gives two readers of a %s form one upload', async (name) => {
    const uploads = uploadsFor(framework, { dir: newFolder() })
    const { form } = framework.lib
    const readers = [form(Claim, { uploads }), form(Claim, { uploads, hash: 'sha256' })]
    const server = await framework.serve([uploads, ...readers], ({ request }) =>
      persisted(request.body.scan),
    )
    const scan = await uploadWithClient(server, content, { metadata: { filename: 'a.pdf' } })
    const body = ENCODINGS[name](Object.entries({ title: 'Taxi', scan }))
    const response = await fetch(server.url, { method: 'POST', body, headers: { 'X-User': 'ada' } })
    expect(await response.json()).toMatchObject({ hash: sha256(content), sha256: sha256(content) })
  })

  it.each([
    ['its field', Claim.extend({ scan: z.preprocess((sent) => sent || undefined, scan) })],
    ['the form', z.preprocess((sent) => sent, Claim)],
  ])('takes a URL behind a preprocess of %s', async (_, schema) => {
    const server = await serve(schema)
    const scan = await uploadWithClient(server, content, { metadata: { filename: 'a.pdf' } })
    const answer = await server.submit({ title: 'Taxi', scan })
    expect(answer).toMatchObject({ field: 'scan', sha256: sha256(content) })
  })

  it.each(Object.keys(ENCODINGS))('takes a URL in a %s form, once', async (name) => {
    const server = await serve(Claim, undefined, { hash: 'sha256' })
    const scan = await uploadWithClient(server, content, { metadata: { filename: 'a.pdf' } })
    const submit = (title) => server.submit({ title, scan }, ENCODINGS[name])
    expect(await submit('x')).toMatchObject(issue('title', 'too_small'))
    const hash = sha256(content)
    expect(await submit('Taxi')).toMatchObject({ field: 'scan', name: 'a.pdf', hash, sha256: hash })
    expect(await submit('Taxi')).toMatchObject(issue('scan', 'unknown_upload'))
    await expectEmptied(server.dir)
  })

  it('takes files and URLs in one list, and ignores a blank file input', async () => {
    const use = ({ photos, cover }) => ({ sizes: [...photos, cover].map(({ size }) => size) })
    const { ada, submit } = await serve(Album.extend({ cover: z.file() }), use)
    const fields = [
      ['photos', await ada.upload(png(30))],
      ['photos', new File([png(40)], 'b.png')],
      ['cover', await ada.upload(png(50))],
      ['cover', new File([], '')],
    ]
    expect((await submit(fields, ENCODINGS.multipart)).sizes).toEqual([30, 40, 50])
  })

  it('takes a URL in a row, in JSON and in a union, but not in a text field', async () => {
    const file = z.union([z.file().mime('image/png'), z.file().mime('application/pdf')])
    const schema = z.object({ link: z.string(), rows: z.array(z.object({ file })) })
    const use = ({ link, rows }) => ({
      link,
      files: rows.map(({ file }) => [file.field, file.ext]),
    })
    const { ada, submit } = await serve(schema, use)
    const [link, one, two] = [
      await ada.upload(png()),
      await ada.upload(pdf()),
      await ada.upload(png()),
    ]
    const files = [
      ['rows[0].file', 'pdf'],
      ['rows[1].file', 'png'],
    ]
    const rows = JSON.stringify([{ file: one }, { file: two }])
    expect(await submit({ link, rows })).toMatchObject({ link, files })
    expect(await submit({ link, 'rows[0][file]': one, 'rows[1][file]': two })).toMatchObject({
      files,
    })
  })

  it.each([
    ['too large', pdf(200 * KiB + 1), 'too_big'],
    ['of another type', png(), 'invalid_value'],
  ])('has an issue for an upload that is %s, and leaves it', async (_, bytes, code) => {
    const { ada, submit } = await serve(Claim)
    const scan = await ada.upload(bytes, { filename: 'a.pdf', filetype: 'application/pdf' })
    expect(await submit({ title: 'Taxi', scan })).toMatchObject(issue('scan', code))
    expect(await ada.offset(scan)).toBe(bytes.length)
  })

  it('admits a listed type just as it would in the form itself', async () => {
    const type = 'application/x-ledger'
    const { ada, submit } = await serve(z.object({ scan: z.file().mime(type) }))
    const bytes = Buffer.from([1, 2, 3, 0])
    const direct = await submit(
      { scan: new File([bytes], 'a.ledger', { type }) },
      ENCODINGS.multipart,
    )
    const scan = await ada.upload(bytes, { filename: 'a.ledger', filetype: type })
    expect(direct).toMatchObject({ status: 200, type })
    expect(await submit({ scan })).toEqual(direct)
  })

  it("is bound by the upload's limit, not by the form's limit on files", async () => {
    const options = { limits: { file: 10, multipart: '1KiB' } }
    const { ada, submit } = await serve(z.object({ scan: z.file() }), undefined, options, {
      limit: '1MiB',
    })
    expect((await submit({ scan: await ada.upload(content) })).sha256).toBe(sha256(content))
  })

  it("has an issue for an unfinished upload, another owner's and any other text", async () => {
    const { ada, submit } = await serve(Claim.partial())
    expect(await submit({ scan: await ada.create(9) })).toMatchObject(
      issue('scan', 'unfinished_upload'),
    )
    const scan = await ada.upload(content)
    const strange = await submit({ scan }, undefined, 'bob')
    expect(strange).toMatchObject(issue('scan', 'unknown_upload'))
    for (const text of ['a.pdf', '/uploads/../x', `${scan}.json`, `/uploads/${'0'.repeat(44)}`]) {
      expect(await submit({ scan: text })).toEqual(strange)
    }
  })

  it('never fetches a URL', async () => {
    const { submit } = await serve(Claim)
    const asked = []
    const other = await listen(
      http.createServer((req, res) => res.end(String(asked.push(req.url)))),
    )
    const scan = `${other.url}/uploads/${'a'.repeat(44)}`
    expect(await submit({ title: 'Taxi', scan })).toMatchObject(issue('scan', 'unknown_upload'))
    await send(other, { path: '/last' })
    expect(asked).toEqual(['/last'])
  })

  it.each([
    ['', 'repeated_field'],
    ['?again', 'upload_in_use'],
  ])('lets an upload fill one field only (%j)', async (suffix, code) => {
    const { ada, submit } = await serve(Album)
    const url = await ada.upload(png())
    const answer = await submit([
      ['photos', url],
      ['photos', url + suffix],
    ])
    expect(answer).toMatchObject({ status: 422, issues: [{ code }] })
  })

  it('counts URLs as files', async () => {
    const { ada, submit } = await serve(Album, () => ({}), { counts: { files: 2 } })
    const urls = [await ada.upload(png()), await ada.upload(png()), await ada.upload(png())]
    const fields = urls.map((url) => ['photos', url])
    expect(await submit(fields)).toMatchObject({ status: 413, code: 'files.too.many' })
    expect((await submit(fields.slice(0, 2))).status).toBe(200)
  })

  it('gives a contextual form the URL back, to show it again', async () => {
    const use = ({ context }) => ({ url: context.fieldValue('scan') })
    const { ada, submit } = await serve(Claim, use, { contextual: true })
    const scan = await ada.upload(content)
    expect((await submit({ title: '', scan })).url).toBe(scan)
    expect(await ada.offset(scan)).toBe(content.length)
  })

  it("does not blame the client for a fault in the app's owner", async () => {
    const { url } = await serve(Claim, undefined, {}, { owner: (req) => req.user.id })
    const body = new URLSearchParams({ title: 'Taxi', scan: 'x' })
    expect((await fetch(url, { method: 'POST', body })).status).toBe(500)
  })

  it('shows an upload to onFile, which may refuse or skip it', async () => {
    const seen = []
    const onFile = ({ field, ext, fields }) => {
      seen.push([field, ext, { ...fields }])
      if (fields.token === 'wrong') throw new Error('Forged')
      return fields.token !== 'skip'
    }
    const use = ({ scan }) => ({ size: scan?.size ?? null })
    const { ada, submit } = await serve(Claim.partial(), use, { onFile })
    const scan = await ada.upload(content)
    const sendWith = (token) => submit({ token, scan, title: 'Taxi' })
    expect((await sendWith('wrong')).status).toBe(403)
    expect(await sendWith('skip')).toEqual({ status: 200, size: null })
    expect(await sendWith('right')).toEqual({ status: 200, size: content.length })
    expect(seen.at(-1)).toEqual(['scan', 'pdf', { token: 'right' }])
    expect(seen).toHaveLength(3)
  })

  it('takes a URL in the JSON of body()', async () => {
    const { ada, submit } = await serve(Claim, undefined, {}, {}, 'body')
    const type = 'application/json'
    const asJson = (pairs) => new Blob([JSON.stringify(Object.fromEntries(pairs))], { type })
    const fields = { title: 'Taxi', scan: await ada.upload(content) }
    expect((await submit(fields, asJson)).sha256).toBe(sha256(content))
    expect(await submit(fields, asJson)).toMatchObject(issue('scan', 'unknown_upload'))
  })

  it('refuses a transform, which an upload would pass by', () => {
    const options = { uploads: uploadsFor(framework, { dir: newFolder() }), transform() {} }
    expect(() => framework.lib.form(Claim, options)).toThrow(/uploads or transform, not both/)
  })

  it('refuses uploads that are not from resumable()', () => {
    expect(() => framework.lib.form(Claim, { uploads: {} })).toThrow(/result of resumable\(\)/)
  })
})
