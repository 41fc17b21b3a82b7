import { encode } from '@msgpack/msgpack'
import { Uri, Uuid } from 'bodycap'
import * as v from 'valibot'
import { z } from 'zod'
import { send } from '../support/client'
import { field, file, formOf, jpeg, pdf } from '../support/forms'
import { frameworks } from '../support/frameworks'
import { type } from './arktype'
import { described, fieldsAtFault, spellings } from './spellings'

const ID = '67e55044-10b1-426f-9247-bb680e5fe0c8'

const zodNode = z.object({ n: z.int(), kids: z.array(z.lazy(() => zodNode)) })
const valibotNode = v.object({ n: v.number(), kids: v.array(v.lazy(() => valibotNode)) })

const LIBRARIES = [
  {
    library: 'Zod',
    order: z.object({
      email: z.email().optional(),
      urgent: z.boolean(),
      size: z.enum(['s', 'm']).default('m'),
      lines: z.array(z.object({ qty: z.int() })),
      scan: z.file().optional(),
    }),
    tree: zodNode,
    link: z.object({ id: z.uuid().transform(Uuid.parse), next: z.string().refine(Uri.isLocal) }),
  },
  {
    library: 'Valibot',
    order: described(
      v.object({
        email: v.optional(v.pipe(v.string(), v.email())),
        urgent: v.boolean(),
        size: v.optional(v.picklist(['s', 'm']), 'm'),
        lines: v.array(v.object({ qty: v.pipe(v.number(), v.integer()) })),
        scan: v.optional(v.file()),
      }),
    ),
    tree: described(valibotNode),
    link: described(
      v.object({
        id: v.pipe(v.string(), v.uuid(), v.transform(Uuid.parse)),
        next: v.pipe(v.string(), v.check(Uri.isLocal)),
      }),
    ),
  },
  {
    library: 'ArkType',
    order: type({
      'email?': 'string.email',
      urgent: 'boolean',
      size: "'s' | 'm' = 'm'",
      lines: type({ qty: 'number.integer' }).array(),
      'scan?': 'File',
    }),
    tree: type.module({ node: { n: 'number', kids: 'node[]' } }).node,
    link: type({ id: type('string.uuid').pipe(Uuid.parse), next: type.string.narrow(Uri.isLocal) }),
  },
]

describe.each(frameworks)('$name', ({ lib, serve }) => {
  describe.each(LIBRARIES)('$library', ({ order, tree, link }) => {
    const value = { urgent: false, size: 'm', lines: [{ qty: 2 }] }

    it.each(Object.values(spellings))('reads a form (%#)', async (spell) => {
      const server = await serve(lib.form(order))
      const { body } = await send(server, spell('email=&lines[0].qty=2&other=1'))
      expect(body).toEqual({ body: value })
    })

    it('reads a file', async () => {
      const server = await serve(lib.form(order))
      const { body } = await send(
        server,
        formOf(file('scan', 'a.pdf', pdf()), field('urgent', '1')),
      )
      expect(body.body).toMatchObject({ urgent: true, lines: [], scan: { ext: 'pdf' } })
    })

    it('reports each mistake once', async () => {
      const server = await serve(lib.form(order))
      const fields = 'email=x&urgent=x&size=x&lines[2].qty=1,5&lines[4].qty=1.5&scan=x'
      const atFault = fieldsAtFault(await send(server, spellings.multipart(fields)))
      expect(atFault).toEqual(['email', 'lines[2].qty', 'lines[4].qty', 'scan', 'size', 'urgent'])
    })

    it('follows a recursive schema', async () => {
      const server = await serve(lib.form(tree))
      const { body } = await send(server, spellings.urlencoded('n=1&kids[0].n=2'))
      expect(body.body).toEqual({ n: 1, kids: [{ n: 2, kids: [] }] })
    })

    it('takes Uuid and Uri into a schema', async () => {
      const server = await serve(lib.form(link), ({ request }) => request.body.id.urn)
      const post = (fields) => send(server, spellings.urlencoded(fields))
      expect((await post(`id={${ID}}&next=/home`)).body).toBe(`urn:uuid:${ID}`)
      expect(fieldsAtFault(await post('id=1&next=//example.com'))).toEqual(['id', 'next'])
    })

    it.each([
      ['json', 'application/json', JSON.stringify],
      ['msgpack', 'application/msgpack', encode],
    ])('validates with the schema option of %s()', async (reader, type, write) => {
      const server = await serve(lib[reader]({ schema: order }))
      const post = (body) => send(server, { type, body: write(body) })
      expect((await post({ urgent: false, lines: [{ qty: 2 }] })).body).toEqual({ body: value })
      const refused = await post({ urgent: 'on', lines: [{ qty: 1 }, { qty: '2' }] })
      expect(refused.status).toBe(422)
      expect(fieldsAtFault(refused)).toEqual(['lines[1].qty', 'urgent'])
      expect((await send(server, { type })).status).toBe(400)
      expect((await send(server, { type: 'text/plain', body: 'a' })).status).toBe(415)
    })
  })

  it('runs an async Zod check once', async () => {
    const check = jest.fn(async () => true)
    const server = await serve(lib.form(z.object({ token: z.string().refine(check) })))
    expect((await send(server, spellings.urlencoded('token=a'))).status).toBe(200)
    expect(check).toHaveBeenCalledTimes(1)
  })

  it.each([Uuid.parse, Uri.parse, Uri.percentDecode])(
    'makes an issue of what a parser throws in a transform (%#)',
    async (parse) => {
      const schema = z.object({ a: z.array(z.string().transform(parse)) })
      const server = await serve(lib.form(schema))
      expect(fieldsAtFault(await send(server, spellings.urlencoded('a[3]=%25')))).toEqual(['a[3]'])
    },
  )

  it("holds a file to Valibot's maxSize and mimeType", async () => {
    const photo = v.pipe(v.file(), v.mimeType(['image/jpg']), v.maxSize(64))
    const server = await serve(lib.form(described(v.object({ f: v.optional(v.array(photo)) }))))
    const statusOf = async (bytes) => (await send(server, formOf(file('f', 'a', bytes)))).status
    expect(await statusOf(jpeg(64))).toBe(200)
    expect(await statusOf(jpeg(65))).toBe(413)
    expect(await statusOf(pdf(64))).toBe(422)
  })

  it("gives a Valibot field's own message when it is left empty", async () => {
    const schema = v.object({ n: v.number('Enter a number'), f: v.file('Attach a file') })
    const response = await send(await serve(lib.form(described(schema))), spellings.multipart('n='))
    expect(response.body.issues).toEqual([
      { field: 'n', message: 'Enter a number', code: 'number' },
      { field: 'f', message: 'Attach a file', code: 'file' },
    ])
  })

  it("fills ArkType's object, and its union with undefined", async () => {
    const server = await serve(lib.form(type({ meta: 'object', n: 'number | undefined' })))
    const { body } = await send(server, spellings.urlencoded('meta.a=1&n='))
    expect(body).toEqual({ body: { meta: { a: '1' } } })
  })

  it("keeps what Valibot's looseObject lets through", async () => {
    const server = await serve(lib.form(described(v.looseObject({ n: v.number() }))))
    expect((await send(server, spellings.urlencoded('n=1&a=2'))).body.body).toEqual({
      n: 1,
      a: '2',
    })
  })

  it('takes a JSON Schema for a library that has none, and awaits its checks', async () => {
    const schema = v.objectAsync({
      n: v.pipeAsync(
        v.number(),
        v.checkAsync(async (n) => n > 0),
      ),
    })
    const jsonSchema = { type: 'object', properties: { n: { type: 'number' } } }
    const server = await serve(lib.form(schema, { jsonSchema }))
    expect((await send(server, spellings.urlencoded('n=1'))).body).toEqual({ body: { n: 1 } })
    expect(fieldsAtFault(await send(server, spellings.urlencoded('n=0')))).toEqual(['n'])
  })
})
