import { toStandardJsonSchema } from '@valibot/to-json-schema'
import * as forExpress from 'bodycap'
import * as forKoa from 'bodycap/koa'
import { openapi } from 'bodycap/openapi'
import * as forWeb from 'bodycap/web'
import * as v from 'valibot'
import { z } from 'zod'
import { send } from '../support/client'
import { frameworks } from '../support/frameworks'
import { expectValid } from '../support/openapi'
import { type } from './arktype'

const MULTIPART = 'multipart/form-data'
const URLENCODED = 'application/x-www-form-urlencoded'
const JSON_TYPE = 'application/json'
const BINARY = { type: 'string', format: 'binary' }

/** The operation as a reader of the whole document sees it. A second one stands beside it. */
async function described(...readers) {
  const info = { title: 'Test', version: '1' }
  const paths = { '/{id}': { post: openapi(...readers), put: openapi(...readers) } }
  return (await expectValid({ openapi: '3.1.0', info, paths })).paths['/{id}'].post
}

const contentOf = async (reader) => (await described(reader)).requestBody.content

describe.each([
  ['Express', forExpress],
  ['Koa', forKoa],
])('openapi() for %s', (_, { form, json, params, query }) => {
  it('describes parameters', async () => {
    const Search = z.object({
      q: z.string().describe('Words'),
      page: z.int().default(1),
      exact: z.boolean(),
      ids: z.array(z.int()),
      range: z.object({ from: z.int() }).optional(),
    })
    const search = query(Search, { separators: { ids: ',' } })
    const operation = await described(params(z.object({ id: z.uuid() })), search)
    expect(operation.parameters).toMatchObject([
      { name: 'id', in: 'path', required: true, schema: { format: 'uuid' } },
      { name: 'q', in: 'query', required: true, description: 'Words' },
      { name: 'page', required: false, schema: { type: 'integer', default: 1 } },
      { name: 'exact', required: false },
      { name: 'ids', required: false, style: 'form', explode: false },
      { name: 'range', required: false, style: 'deepObject', explode: true },
    ])
    expect(Object.keys(operation)).toEqual(['parameters', 'responses'])
    expect(Object.keys(operation.responses)).toEqual(['400', '404', '422'])
  })

  it('describes bodies', async () => {
    const schema = z.object({ a: z.string() })
    const { requestBody, responses } = await described(json({ schema }), form(schema))
    const media = {
      schema: { type: 'object', properties: { a: { type: 'string' } }, required: ['a'] },
    }
    const content = { [JSON_TYPE]: media, [URLENCODED]: media, [MULTIPART]: media }
    expect(requestBody).toEqual({ required: true, content })
    expect(Object.keys(responses)).toEqual(['400', '408', '413', '415', '422'])
  })
})

const { body, form, json, multipart, query, reader, records, tempFile } = forExpress
const TYPES = ['application/pdf', 'image/png']

it.each([
  ['Zod', z.object({ scan: z.file().max(500).mime(TYPES) })],
  [
    'Valibot',
    toStandardJsonSchema(v.object({ scan: v.pipe(v.file(), v.maxSize(500), v.mimeType(TYPES)) })),
  ],
])('gives the size and types of a file from %s', async (_, schema) => {
  const content = await contentOf(form(schema))
  expect(Object.keys(content)).toEqual([MULTIPART])
  expect(content[MULTIPART]).toMatchObject({
    schema: { properties: { scan: { ...BINARY, maxLength: 500 } }, required: ['scan'] },
    encoding: { scan: { contentType: 'application/pdf, image/png' } },
  })
})

it("knows ArkType's files", async () => {
  const schema = { type: 'object', properties: { scan: BINARY }, required: ['scan'] }
  expect(await contentOf(form(type({ scan: 'File' })))).toEqual({ [MULTIPART]: { schema } })
})

it('says how each encoding spells a field, and leaves out what it cannot carry', async () => {
  const meta = z.object({ a: z.int() }).optional()
  const schema = z.object({
    meta,
    rows: z.array(meta),
    photos: z.array(z.file().mime('image/png')),
  })
  const { required, content } = (await described(form(schema))).requestBody
  const deep = { style: 'deepObject', explode: true }
  expect(required).toBe(false)
  expect(Object.keys(content[URLENCODED].schema.properties)).toEqual(['meta', 'rows'])
  expect(content[URLENCODED].encoding).toEqual({ meta: deep, rows: deep })
  expect(content[MULTIPART].encoding).toEqual({
    meta: { contentType: JSON_TYPE },
    rows: deep,
    photos: { contentType: 'image/png' },
  })
})

it('describes body(), also for web requests', async () => {
  const schema = z.object({ urgent: z.boolean() })
  const content = await contentOf(body(schema))
  expect(Object.keys(content)).toEqual([URLENCODED, MULTIPART, JSON_TYPE, 'application/msgpack'])
  expect([content[URLENCODED].schema.required, content[JSON_TYPE].schema.required]).toEqual([
    undefined,
    ['urgent'],
  ])
  expect(openapi(forWeb.body(schema))).toEqual(openapi(body(schema)))
})

it('lists the fields of every variant of a union', async () => {
  const variant = (by, key) => z.object({ by: z.literal(by), [key]: z.string() })
  const schema = z.discriminatedUnion('by', [variant('id', 'id'), variant('name', 'name')])
  expect((await described(query(schema))).parameters).toMatchObject([
    { name: 'by', required: true, schema: { anyOf: [{ const: 'id' }, { const: 'name' }] } },
    { name: 'id', required: false },
    { name: 'name', required: false },
  ])
})

describe('a recursive schema', () => {
  const ZodTree = z.object({
    name: z.string(),
    get below() {
      return z.array(ZodTree)
    },
  })
  const ValibotTree = v.object({ name: v.string(), below: v.array(v.lazy(() => ValibotTree)) })
  const ArkTree = type({ name: 'string', below: 'this[]' })
  const plain = (node) => (node.allOf ? plain(node.allOf[0]) : node)
  const below = (tree) => plain(plain(plain(tree).properties.below).items)

  describe.each([
    ['Zod', ZodTree, z.object({ tree: ZodTree.describe('A tree'), other: ZodTree })],
    [
      'Valibot',
      ...[ValibotTree, v.object({ tree: ValibotTree })].map((one) => toStandardJsonSchema(one)),
    ],
    ['ArkType', ArkTree, type({ tree: ArkTree })],
  ])('of %s resolves', (_, Tree, Holder) => {
    const bodyOf = (type) => (operation) => operation.requestBody.content[type].schema
    it.each([
      ['as a body', () => json({ schema: Tree }), bodyOf(JSON_TYPE)],
      [
        'in a body',
        () => json({ schema: Holder }),
        (op) => plain(bodyOf(JSON_TYPE)(op)).properties.tree,
      ],
      ['as a form', () => form(Tree), bodyOf(MULTIPART)],
      ['as a record', () => records({ schema: Tree }), (op) => bodyOf(JSON_TYPE)(op).items],
      ['in a query', () => query(Holder), ({ parameters }) => parameters[0].schema],
    ])('%s', async (_, readerOf, treeIn) => {
      const tree = treeIn(await described(readerOf()))
      expect(below(below(below(tree))).properties.name).toEqual({ type: 'string' })
    })
  })
})

it('takes no key or value for a reference', () => {
  const schema = z.object({ $ref: z.any().default({ $ref: '#/a' }), $defs: z.string() })
  expect(openapi(json({ schema })).requestBody.content[JSON_TYPE].schema.properties).toEqual({
    $ref: { default: { $ref: '#/a' } },
    $defs: { type: 'string' },
  })
})

const one = { type: 'string' }
const scan = { ...BINARY, maxLength: 1024 }

it.each([
  ['json()', json({ type: 'json' }), { [JSON_TYPE]: { schema: {} } }],
  ['msgpack()', forExpress.msgpack(), { 'application/msgpack': { schema: {} } }],
  ['text()', forExpress.text(), { 'text/*': { schema: one } }],
  ['raw()', forExpress.raw(), { 'application/octet-stream': { schema: BINARY } }],
  ['urlencoded()', forExpress.urlencoded(), { [URLENCODED]: { schema: { type: 'object' } } }],
  ['reader()', reader({ type: 'text/csv', read() {} }), { 'text/csv': { schema: {} } }],
  ['tempFile()', tempFile({ accept: '.pdf', limit: '1KiB' }), { [TYPES[0]]: { schema: scan } }],
  [
    'records()',
    records({ schema: z.string() }),
    {
      'application/x-ndjson': { schema: one },
      'application/jsonl': { schema: one },
      [JSON_TYPE]: { schema: { type: 'array', items: one } },
    },
  ],
  [
    'multipart()',
    multipart({
      files: { scan: { max: 1, limit: '1KiB', accept: ['pdf', 'image/*'] }, more: { max: 3 } },
    }),
    {
      [MULTIPART]: {
        schema: {
          type: 'object',
          properties: { scan, more: { type: 'array', items: BINARY, maxItems: 3 } },
        },
        encoding: { scan: { contentType: 'application/pdf, image/*' } },
      },
    },
  ],
])('describes %s', async (_, middleware, content) => {
  expect(await contentOf(middleware)).toEqual(content)
})

it('lists only the errors that the options allow', () => {
  const statuses = (one) => Object.keys(openapi(one).responses).join()
  expect(statuses(form(z.object({}), { contextual: true }))).toBe('400,408,413,415')
  const budget = new forExpress.Budget({ memory: 1 })
  expect(statuses(json({ verify() {}, budget }))).toBe('400,403,408,413,415,503')
})

it('describes the answers that are really sent', async () => {
  const middleware = json({ schema: z.object({ a: z.int() }), limit: 10 })
  const { responses } = openapi(middleware)
  const server = await frameworks[1].serve(middleware)
  for (const body of ['{', '{}', '{"a":1234567890}']) {
    const answer = await send(server, { type: JSON_TYPE, body })
    const { schema } = responses[answer.status].content[answer.headers['content-type']]
    expect(z.fromJSONSchema({ ...schema, additionalProperties: false }).parse(answer.body)).toEqual(
      answer.body,
    )
  }
})

it('refuses what it cannot describe', () => {
  expect(() => openapi(forExpress.problemDetails())).toThrow(/takes readers/)
  expect(() => openapi(json({ schema: v.string() }))).toThrow(/toStandardJsonSchema/)
})
