// One schema for any store and any format of body.
import { createGzip, gunzipSync } from 'node:zlib'
import { encode } from '@msgpack/msgpack'
import * as v from 'valibot'
import { z } from 'zod'
import { send } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { field, file, formOf, jpeg, pdf, png } from '../support/forms'
import { hosts } from '../support/frameworks'
import { type } from './arktype'
import { described, fieldsAtFault, spellings, typedPart } from './spellings'

const PDF = 'application/pdf'
const asJson = (value) => ({ type: 'application/json', body: JSON.stringify(value) })
const asMsgpack = (value) => ({ type: 'application/msgpack', body: Buffer.from(encode(value)) })

class Kept {
  #bytes
  constructor(bytes) {
    this.#bytes = bytes
  }
  bytes() {
    return this.#bytes
  }
}

/** `held` has the uploads that were opened and not yet released. */
function memoryStore(finish = (bytes) => new Kept(bytes)) {
  const held = new Set()
  function open() {
    const chunks = []
    held.add(chunks)
    return {
      write: (chunk) => void chunks.push(chunk),
      finish: () => finish(Buffer.concat(chunks)),
      release: () => void held.delete(chunks),
    }
  }
  return { open, held }
}

const CLAIMS = {
  Zod: z.object({ n: z.int(), scans: z.array(z.file().max(64).mime(PDF)).readonly() }).readonly(),
  Valibot: described(
    v.object({ n: v.number(), scans: v.array(v.pipe(v.file(), v.maxSize(64), v.mimeType([PDF]))) }),
  ),
  ArkType: type({
    n: 'number',
    scans: type('File')
      .and({ size: 'number <= 64', type: `'${PDF}'` })
      .array(),
  }),
}

describe.each(hosts)('$name', ({ lib, serve }) => {
  describe.each(Object.entries(CLAIMS))('a store, with %s', (_, Claim) => {
    async function post(n, content, options) {
      const store = memoryStore()
      const server = await serve(lib.form(Claim, { store, ...options }), ({ request }) =>
        request.body.scans.map((scan) => [scan instanceof Kept, scan.bytes().length]),
      )
      const parts = [file('scans', 'a.pdf', pdf(20)), file('scans', 'b', content), field('n', n)]
      return { ...(await send(server, formOf(...parts))), store }
    }

    it("gives the store's own files", async () => {
      expect((await post('1', pdf(64))).body).toEqual([
        [true, 20],
        [true, 64],
      ])
    })

    it.each([
      ['another field', 'x', pdf(64), 422],
      ['a kind of file', '1', png(64), 422],
      ['a size', '1', pdf(65), 413],
    ])('refuses %s, and leaves nothing', async (_, n, content, status) => {
      const response = await post(n, content)
      expect(response.status).toBe(status)
      expect(response.store.held.size).toBe(0)
    })
  })

  describe('a store', () => {
    const post = async (f, store, content = pdf(64)) =>
      send(await serve(lib.form(z.object({ f }), { store })), formOf(file('f', 'a', content)))
    const counting = () => memoryStore(({ length }) => length)

    it.each([z.file().min(64), z.instanceof(File), z.file().mime('image/jpg'), z.any()])(
      'may give any value for a file (%#)',
      async (f) => expect((await post(f, counting(), jpeg(64))).body.body).toEqual({ f: 64 }),
    )

    it("shows the store's file to the schema's own steps", async () => {
      const length = (kept) => kept.bytes().length
      for (const f of [z.file().transform(length), z.instanceof(Kept).transform(length)]) {
        expect((await post(f, memoryStore())).body.body).toEqual({ f: 64 })
      }
    })

    it('does not let a check take a file that it cannot read for an empty one', async () => {
      const f = z.file().transform((one) =>
        Promise.resolve()
          .then(() => one.text())
          .catch(String),
      )
      expect((await post(f, counting())).body.body.f).toMatch(/cannot read this file/)
    })
  })

  describe("oversize: 'issue'", () => {
    const Profile = z.object({
      name: z.string(),
      bio: z.string().catch(''),
      photos: z.array(z.file().max(100_000)),
    })
    const options = { contextual: true, oversize: 'issue', limits: { 'form/bio': 4, form: 500 } }
    const tooLarge = (name) => ({ field: name, code: 'too_large' })

    it.each(Object.values(spellings))('drops a field and keeps the rest (%#)', async (spell) => {
      const server = await serve(lib.form(Profile, options))
      const { context } = (await send(server, spell('bio=12345&name=Ada'))).body.body
      expect(context).toMatchObject({ issues: [tooLarge('bio')] })
      expect(context.values).toEqual({ name: ['Ada'] })
      expect((await send(server, spell(`name=${'a'.repeat(501)}`))).status).toBe(413)
    })

    it('drops a file and keeps the rest', async () => {
      const tempDir = newFolder()
      const server = await serve(lib.form(Profile, { ...options, tempDir }))
      const parts = [
        file('photos', 'a', png()),
        file('photos', 'b', png(200_000)),
        field('name', 'Ada'),
      ]
      expect((await send(server, formOf(...parts))).body.body.context).toMatchObject({
        issues: [tooLarge('photos[1]')],
        values: { name: ['Ada'] },
      })
      await expectEmptied(tempDir)
    })
  })

  describe('body()', () => {
    const Order = z.object({
      qty: z.int(),
      gift: z.boolean(),
      note: z.string().transform((s) => `${s}!`),
    })
    const order = { qty: 2, gift: true, note: 'a' }
    const post = async (request, options) => send(await serve(lib.body(Order, options)), request)

    it.each([
      spellings.urlencoded(order),
      spellings.multipart(order),
      asJson(order),
      { ...asJson(order), type: 'application/merge-patch+json' },
      asMsgpack(order),
    ])('reads $type, also a second time', async (request) => {
      const server = await serve([lib.body(Order), lib.body(Order)])
      expect((await send(server, request)).body.body).toEqual({ ...order, note: 'a!' })
    })

    it.each([asJson, asMsgpack])('converts nothing in a document (%#)', async (as) => {
      expect(fieldsAtFault(await post(as({ qty: '2', note: '' })))).toEqual(['gift', 'qty'])
      expect(fieldsAtFault(await post(as([])))).toEqual([''])
      const extra = as({ ...order, role: 'admin' })
      expect((await post(extra)).status).toBe(200)
      expect(fieldsAtFault(await post(extra, { strict: true }))).toEqual(['role'])
    })

    it('holds each format to its own limit', async () => {
      const limits = { json: 5, form: 100 }
      expect((await post(asJson(order), { limits })).body.limitName).toBe('json')
      expect((await post(spellings.urlencoded(order), { limits })).status).toBe(200)
      expect((await post(asMsgpack(order), { limits: { form: 5 } })).status).toBe(200)
    })

    it('is contextual for a document too', async () => {
      const { body } = await post(asJson({ ...order, qty: 1.5, to: [{ a: 1 }] }), {
        contextual: true,
      })
      expect(body.body.context).toMatchObject({
        issues: [{ field: 'qty' }],
        values: { qty: ['1.5'], 'to[0][a]': ['1'] },
      })
    })

    it('takes what an app-wide json() has read, and refuses other types', async () => {
      const server = await serve([lib.json(), lib.body(Order)])
      expect((await send(server, asJson(order))).body.body.note).toBe('a!')
      expect((await send(server, { type: 'text/plain', body: 'a' })).status).toBe(415)
    })

    it("takes an upload's URL in a document", async () => {
      const take = async (url) => lib.tempFile.from(pdf(), { name: url.slice(1) })
      const server = await serve(
        lib.body(z.object({ f: z.array(z.file()) }), { uploads: { take } }),
      )
      expect((await send(server, asJson({ f: ['/a.pdf'] }))).body.body.f).toMatchObject([
        { name: 'a.pdf' },
      ])
    })
  })
})

describe.each(hosts)('hooks on $name', ({ lib, serve }) => {
  const Upload = z.object({ f: z.array(z.file()) })

  it.each(['form', 'body'])('%s() passes files through onFile and transform', async (reader) => {
    const onFile = ({ fields, ext }) => fields._csrf === 'token' && ext === 'pdf'
    const options = { onFile, transform: () => createGzip(), strict: true }
    const server = await serve(lib[reader](Upload, options), ({ request }) =>
      Promise.all(request.body.f.map(async (f) => gunzipSync(await f.arrayBuffer()).length)),
    )
    const parts = [field('_csrf', 'token'), file('f', 'a', png()), file('f', 'b', pdf(99))]
    expect((await send(server, formOf(...parts))).body).toEqual([99])
  })

  it('takes a part with a type and no file name for a file', async () => {
    const server = await serve(lib.form(Upload))
    const { body } = await send(server, formOf(typedPart('f', 'a,b', 'text/csv')))
    expect(body.body.f).toMatchObject([{ size: 3 }])
  })
})
