import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { encode } from '@msgpack/msgpack'
import multer from 'multer'
import { z } from 'zod'
import { begin, send } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { FORM_DATA, field, file, formOf, jpeg, pdf, png } from '../support/forms'
import { frameworks } from '../support/frameworks'
import { fieldsAtFault, spellings, typedPart } from './spellings'

const ON_DISK = 200_000
const JSON_TYPE = 'application/json'
const wav = Buffer.from('RIFF\x24\0\0\0WAVEfmt \x10\0\0\0', 'latin1')

describe.each(frameworks)('$name', ({ lib, serve, connect }) => {
  const post = async (shape, parts, options) =>
    send(await serve(lib.form(z.object(shape), options)), formOf(...parts))

  describe('files', () => {
    it('puts each in its place, whatever the order of the parts', async () => {
      const shape = {
        rows: z.array(z.object({ n: z.int(), scan: z.file().optional() })),
        photos: z.array(z.file()),
      }
      const parts = [
        file('rows[1].scan', 'b.pdf', pdf()),
        field('rows[0].n', '1'),
        file('rows[0].scan', '', ''),
        file('photos[1]', 'y.png', png()),
        field('rows[1].n', '2'),
        file('photos[0]', 'x.png', png()),
      ]
      const { body } = await post(shape, parts)
      expect(body.body).toMatchObject({
        rows: [{ n: 1 }, { n: 2, scan: { name: 'b.pdf', type: 'application/pdf' } }],
        photos: [{ name: 'x.png' }, { name: 'y.png' }],
      })
      expect((await post(shape, parts.toReversed())).body).toEqual(body)
    })

    it('gives TempFiles to persist, and removes the rest', async () => {
      const [tempDir, kept] = [newFolder(), join(newFolder(), 'a.pdf')]
      const reader = lib.form(z.object({ f: z.array(z.file()) }), { tempDir, hash: 'sha256' })
      const server = await serve(reader, async ({ subject }) => {
        const { f } = reader.of(subject)
        await f[0].persist(kept)
        return [f.length, f[0] instanceof lib.TempFile, f[0].hash]
      })
      const parts = [file('f', 'a.pdf', pdf(ON_DISK)), file('f', 'b.png', png(ON_DISK))]
      const hash = createHash('sha256').update(pdf(ON_DISK)).digest('hex')
      expect((await send(server, formOf(...parts))).body).toEqual([2, true, hash])
      expect(readFileSync(kept).equals(pdf(ON_DISK))).toBe(true)
      await expectEmptied(tempDir)
    })

    it('stops an upload at the maximum size, while the client is still sending', async () => {
      const tempDir = newFolder()
      const Schema = z.object({ rows: z.array(z.object({ f: z.file().max(ON_DISK).optional() })) })
      const server = await serve(lib.form(Schema, { tempDir, contextual: true }))
      const { request, response } = begin(server, { type: FORM_DATA })
      request.write(formOf(file('rows[4].f', 'a.pdf', pdf(2 * ON_DISK))).body.subarray(0, -100))
      expect((await response).body).toMatchObject({
        status: 413,
        field: 'rows[4].f',
        limit: ON_DISK,
        detail: expect.stringContaining('schema'),
      })
      request.destroy()
      await expectEmptied(tempDir)
    })

    it.each([
      ['takes exactly the maximum', z.file().max(64), {}, 200],
      ['lets the maximum beat a lower limit', z.file().max(64), { 'file/pdf': 10 }, 200],
      ['falls back on the limit of the kind', z.file(), { 'file/pdf': 10 }, 413],
      ['limits a file that is not described', z.instanceof(File), { file: 10 }, 413],
      ['takes the larger maximum of a union', z.file().max(9).or(z.file().max(64)), {}, 200],
      ['holds a file to its minimum', z.file().min(65), {}, 422],
    ])('%s', async (_, f, limits, status) => {
      expect((await post({ f }, [file('f', 'a.pdf', pdf(64))], { limits })).status).toBe(status)
    })

    it('makes room in the multipart limit for the largest maximum', async () => {
      const most = 2 ** 30
      const server = await serve(lib.form(z.object({ f: z.array(z.file().max(most)) })))
      const headers = { 'Content-Length': 2 * most }
      const { request, response } = begin(server, { type: FORM_DATA, headers })
      request.flushHeaders()
      expect((await response).body).toMatchObject({ limitName: 'multipart', limit: most + 2 ** 20 })
      request.destroy()
    })

    it.each([
      ['image/jpg', jpeg(), 'image/jpeg'],
      ['audio/x-wav', wav, 'audio/wav'],
      ['image/*', png(), 'image/png'],
    ])('takes a type that the schema spells %s', async (spelling, content, type) => {
      const f = z.file().mime([spelling, 'application/pdf'])
      expect((await post({ f }, [file('f', 'a', content)])).body.body.f.type).toBe(type)
    })

    it('gives one 422 with every issue, and its files are gone by then', async () => {
      const tempDir = newFolder()
      const shape = { a: z.file().mime('image/png'), b: z.file(), c: z.string(), d: z.file() }
      const parts = [
        file('a', 'a.png', pdf(ON_DISK), 'image/png'),
        field('b', png()),
        file('c', 'c.txt', 'text'),
      ]
      const response = await post(shape, parts, { tempDir })
      expect(fieldsAtFault(response)).toEqual(['a', 'b', 'c', 'd'])
      await expectEmptied(tempDir)
    })

    it('removes the files if the schema throws', async () => {
      const tempDir = newFolder()
      const f = z.file().refine(() => Promise.reject(new Error('The database is down')))
      expect((await post({ f }, [file('f', 'a', pdf(ON_DISK))], { tempDir })).status).toBe(500)
      await expectEmptied(tempDir)
    })

    it('tells a urlencoded form which encoding a file needs', async () => {
      const server = await serve(lib.form(z.object({ f: z.file().optional() })))
      expect((await send(server, spellings.urlencoded('f='))).body).toEqual({ body: {} })
      expect((await send(server, spellings.urlencoded('f=a.pdf'))).body.issues).toEqual([
        { field: 'f', message: expect.stringContaining('multipart/form-data'), code: 'not_a_file' },
      ])
    })

    it.each([z.object, z.looseObject])('never stores an unnamed file (%#)', async (object) => {
      const tempDir = newFolder()
      const server = await serve(lib.form(object({}), { tempDir }), ({ request }) => [
        request.body,
        readdirSync(tempDir),
      ])
      const parts = [file('f', 'a.pdf', pdf(ON_DISK)), file('g.h', 'a.pdf', pdf(ON_DISK))]
      expect((await send(server, formOf(...parts))).body).toEqual([{}, []])
    })
  })

  describe('JSON and MessagePack parts', () => {
    const meta = z.object({ n: z.int(), note: z.string().nullable(), scan: z.file().optional() })
    const value = { n: 1, note: null }

    it.each([
      ['no file name', typedPart('meta', JSON.stringify(value), JSON_TYPE)],
      ['the name blob', file('meta', 'blob', JSON.stringify(value), JSON_TYPE)],
      ['MessagePack', file('meta', 'blob', encode(value), 'application/msgpack')],
    ])('fills an object from a part with %s, beside its file', async (_, part) => {
      const { body } = await post({ meta }, [file('meta.scan', 'a.pdf', pdf()), part])
      expect(body.body.meta).toMatchObject({ ...value, scan: { name: 'a.pdf' } })
    })

    it('fills a list from one array, or from a part for each item', async () => {
      const shape = { a: z.array(meta), b: z.array(meta) }
      const parts = [
        ['a', [value, value]],
        ['b', value],
        ['b', value],
      ].map(([name, content]) => typedPart(name, JSON.stringify(content), JSON_TYPE))
      expect((await post(shape, parts)).body.body).toEqual({ a: [value, value], b: [value, value] })
    })

    it('keeps an object an object where a list would also do', async () => {
      const { body } = await post({ any: z.json() }, [typedPart('any', '{"a":["1"]}', JSON_TYPE)])
      expect(body.body).toEqual({ any: { a: ['1'] } })
    })

    it('keeps a JSON upload a file where the schema wants one', async () => {
      const { body } = await post({ f: z.array(z.file()) }, [file('f', 'a.json', '[]', JSON_TYPE)])
      expect(body.body.f).toMatchObject([{ name: 'a.json' }])
    })

    it.each([
      ['{"n":"1","note":"","x":1}', 422, { issues: [{ field: 'meta.n' }, { field: 'meta.x' }] }],
      ['[1]', 422, { issues: [{ field: 'meta' }] }],
      ['{"n":', 400, { field: 'meta' }],
      ['{"__proto__":{}}', 400, { code: 'entity.parse.failed' }],
      [`${'['.repeat(200)}${']'.repeat(200)}`, 400, { code: 'entity.too.deep' }],
    ])('refuses a bad part (%#)', async (text, status, problem) => {
      const response = await post({ meta }, [typedPart('meta', text, JSON_TYPE)], { strict: true })
      expect(response).toMatchObject({ status, body: problem })
    })
  })

  describe.each([
    ['multipart()', () => lib.multipart()],
    ['multer', () => connect(multer().any())],
  ])('after %s', (_, first) => {
    const upload = formOf(field('rows[0][n]', '1'), file('f', 'a.pdf', pdf(64)))
    const schemaWith = (f) => z.object({ rows: z.array(z.object({ n: z.int() })), f })

    it('reuses the form', async () => {
      const server = await serve([first(), lib.form(schemaWith(z.file()))])
      const { body } = await send(server, upload)
      expect(body.body).toMatchObject({ rows: [{ n: 1 }], f: { name: 'a.pdf', size: 64 } })
    })

    it('applies its own maximum', async () => {
      const server = await serve([first(), lib.form(schemaWith(z.file().max(63)))])
      expect((await send(server, upload)).status).toBe(413)
    })
  })
})
