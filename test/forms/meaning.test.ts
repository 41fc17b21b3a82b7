// What the sender of an ordinary form meant, by each way of sending it and with each library.
import * as v from 'valibot'
import { z } from 'zod'
import { send } from '../support/client'
import { frameworks } from '../support/frameworks'
import { type } from './arktype'
import { described, fieldsAtFault, spellings, URLENCODED } from './spellings'

const zod = (schema) => z.object({ v: schema })
const valibot = (schema) => described(v.object({ v: schema }))
const dropDots = (text) => Number(String(text).replaceAll('.', ''))
const splitText = (value) => (typeof value === 'string' ? value.split(',') : value)
const dotted = z.preprocess(dropDots, z.number())

const NULLISH_DATE = [
  zod(z.iso.date().nullish()),
  valibot(v.nullish(v.pipe(v.string(), v.isoDate()))),
  type({ 'v?': 'string.date.iso | null' }),
]
const OPTIONAL_IDS = [
  zod(z.array(z.int()).optional()),
  valibot(v.optional(v.array(v.number()))),
  type({ 'v?': 'number[]' }),
]
const DEFAULT_IDS = [
  zod(z.array(z.int()).default([1])),
  valibot(v.optional(v.array(v.number()), [1])),
]
const BOX = [zod(z.boolean()), valibot(v.boolean()), type({ v: 'boolean' })]
const BOXES = [zod(z.array(z.boolean())), valibot(v.array(v.boolean())), type({ v: 'boolean[]' })]
const TAGS = [zod(z.array(z.string())), valibot(v.array(v.string())), type({ v: 'string[]' })]
const META = [
  zod(z.object({ n: z.int() })),
  valibot(v.object({ n: v.number() })),
  type({ v: { n: 'number' } }),
]
const ROWS = [
  zod(z.array(z.object({ t: z.array(z.string()), n: z.int() }))),
  valibot(v.array(v.object({ t: v.array(v.string()), n: v.number() }))),
  type({ v: type({ t: 'string[]', n: 'number' }).array() }),
]
const row = (n, ...t) => ({ t, n })

// The schemas, what is sent, the value of `v`, and any options.
const VALID = [
  [zod(dotted), 'v=1.500', 1500],
  [zod(dotted.nullable()), 'v=1.500', 1500],
  [zod(dotted.or(z.literal('all'))), 'v=1.500', 1500],
  [zod(dotted.or(z.literal('all'))), 'v=all', 'all'],
  [zod(z.preprocess((text) => String(text).trim(), dotted)), 'v=1.500', 1500],
  [zod(z.preprocess((text) => String(text).replace('.', ''), z.coerce.number())), 'v=1.500', 1500],
  [zod(z.preprocess(splitText, z.array(z.coerce.number()))), 'v=1,2', [1, 2]],
  [zod(z.preprocess(splitText, z.array(z.coerce.boolean()))), 'v=false', [false]],
  [zod(dotted.optional()), 'v=', undefined],
  [zod(z.stringbool()), 'v=true&v=false', true],
  [zod(z.stringbool().default(true)), 'v=false', false],
  [zod(z.stringbool({ truthy: ['ja'], falsy: ['nee'] })), 'v=nee&v=ja', true],
  [
    zod(z.preprocess((text) => (text === 'ja' ? true : text), z.boolean()).or(dotted)),
    'v=1.500',
    1500,
  ],
  [zod(z.preprocess((text) => text === 'on', z.boolean())), 'v=on&v=off', true],
  [zod(z.preprocess((text) => text === 'on', z.boolean())), 'v=on&v=', true],
  [zod(z.literal('all').or(z.array(z.int())).default('all')), 'v[]=', []],
  [zod(z.literal('all').or(z.array(z.int())).default('all')), 'v=', 'all'],
  [zod(z.array(z.literal([true, false]))), 'v[0]=on&v[2]=on', [true, false, true]],
  [zod(z.array(z.literal(true))), 'v[0]=on&v[2]=on', [true, true]],
  [zod(z.tuple([z.int(), z.string()])), 'v=[1,"x"]', [1, 'x']],
  [zod(z.array(dotted)), 'v=1.500&v=2.000', [1500, 2000]],
  [zod(z.preprocess(async (text) => dropDots(text), z.number())), 'v=1.500', 1500],
  [zod(z.preprocess(async (value) => value, z.number())), 'v=1.5', 1.5],
  [zod(z.preprocess((value) => value, z.number())), 'v=1.5', 1.5],
  [zod(z.preprocess((number) => Number(number.toFixed()), z.number())), 'v=1.6', 2],
  [zod(z.preprocess((text) => (text === '' ? 0 : text), z.number().optional())), 'v=', 0],
  [zod(z.preprocess((text) => text === 'ja', z.boolean())), 'v=ja', true],
  [zod(z.preprocess((text) => text.split(','), z.array(z.string()))), 'v=a,b', ['a', 'b']],
  [zod(z.preprocess(JSON.parse, z.object({ n: z.int() }))), 'v={"n":1}', { n: 1 }],
  [z.preprocess((form) => ({ v: dropDots(form.v) }), zod(z.number())), 'v=1.500', 1500],
  [zod(z.array(z.preprocess(JSON.parse, z.object({ n: z.int() })))), 'v={"n":1}', [{ n: 1 }]],
  [z.preprocess((form) => form, zod(z.boolean())), '', false],
  [valibot(v.pipe(v.unknown(), v.transform(dropDots), v.number())), 'v=1.500', 1500],
  [type({ v: type('string').pipe(dropDots) }), 'v=1.500', 1500],

  [NULLISH_DATE, 'v=', null],
  [NULLISH_DATE, '', undefined],
  [zod(z.int().nullable().default(5)), 'v=', null],
  [zod(z.string().nullish()), 'v=', ''],
  [zod(z.file().nullish()), 'v=', undefined],
  [zod(z.object({ n: z.int() }).nullish()), 'v.n=', null],
  [zod(z.object({ n: z.int().nullish() }).optional()), 'v.n=', { n: null }],
  [zod(z.array(z.object({ n: z.int().nullish() }))), 'v[0].n=', []],
  [OPTIONAL_IDS, 'v[]=', []],
  [OPTIONAL_IDS, 'v=', []],
  [OPTIONAL_IDS, '', undefined],
  [DEFAULT_IDS, 'v[]=', []],
  [zod(z.array(z.file()).optional()), 'v=', undefined],
  [zod(z.record(z.string(), z.array(z.int()))), 'v[a][]=', { a: [] }],
  [TAGS, 'v[]=', ['']],

  [BOXES, 'v[0]=on&v[2]=on', [true, false, true]],
  [BOXES, 'v[1]=on&v[1]=0&v[2]=', [false, true, false]],
  [BOX, 'v=true&v=false', true],
  [BOX, 'v=false&v=true', true],
  [BOX, 'v=', false],
  [zod(z.boolean().or(z.string())), 'v=1&v=x', 'x'],
  [zod(z.boolean().catch(false)), 'v=maybe', false],
  [zod(z.object({ a: z.boolean() }).catch({ a: true })), 'v.a=maybe', { a: true }],
  [zod(z.int().catch(1)), 'v=0x10', 1],
  [zod(z.string().catch('none')), 'v[a]=1', 'none'],
  [valibot(v.fallback(v.boolean(), true)), 'v=maybe', true],

  [ROWS, 'v[][t][]=a&v[][n]=1&v[][t][]=b&v[][n]=2', [row(1, 'a'), row(2, 'b')]],
  [ROWS, 'v[new_7f][n]=3&v[1][n]=2&v[a][n]=4&v[0][n]=1', [row(1), row(2), row(3), row(4)]],

  [META, 'v={"n":1}', { n: 1 }],
  [META, 'v{}={"n":1}', { n: 1 }],
  [OPTIONAL_IDS, 'v=[1,2]', [1, 2]],
  [OPTIONAL_IDS, 'v=[]', []],
  [ROWS, 'v=[{"n":1}]', [row(1)]],
  [ROWS, 'v={"n":1}&v={"n":2}', [row(1), row(2)]],
  [ROWS, 'v[1]={"n":2}&v[0].n=1', [row(1), row(2)]],
  [TAGS, 'v=[draft]', ['[draft]']],
  [TAGS, 'v=["a"]', ['["a"]']],
  [TAGS, 'v{}=["a"]', ['a']],
  [zod(z.array(z.enum(['a', 'b']))), 'v=["a","b"]', ['a', 'b']],
  [zod(z.string().or(z.object({ n: z.int() }))), 'v={"n":1}', '{"n":1}'],

  [described(v.required(v.object({ v: v.optional(v.number()) }))), 'v=5', 5],
  [valibot(v.nonOptional(v.optional(v.number()))), 'v=5', 5],
  [valibot(v.nonNullable(v.nullable(v.boolean()))), '', false],
  [valibot(v.nonNullish(v.required(v.object({ n: v.nullish(v.number()) })))), 'v.n=5', { n: 5 }],

  [BOX, 'v=on&_method=PUT&_csrf=x', true, { strict: true }],
  [OPTIONAL_IDS, 'v=1,2&v=3', [1, 2, 3], { separators: { v: ',' } }],
  [OPTIONAL_IDS, 'v=[1,2]', [1, 2], { separators: { v: ',' } }],
  [ROWS, 'v[][t]=a|b&v[][n]=1', [row(1, 'a', 'b')], { separators: { 'v[].t': '|' } }],
  [zod(z.string().max(3)), 'v=a%0D%0Ab', 'a\nb', { newlines: 'lf' }],
  [zod(z.string()), 'v=a%0D%0Ab', 'a\r\nb'],
]

// The schemas, what is sent, the fields at fault or else the error's code, and any options.
const INVALID = [
  [zod(z.preprocess(dropDots, z.number().max(100))), 'v=1.500', ['v']],
  [zod(z.preprocess((text) => text.split(',').map(Number), z.array(z.int()))), 'v=a', ['v[0]']],
  [zod(z.boolean().default(true)), 'v=maybe', ['v']],
  [BOXES, 'v[10000]=on', 'parameters.too.many'],
  [BOXES, 'v[99999999999999999999]=on', 'parameters.too.many'],
  [ROWS, 'v[0][n]=1&v[new_7f][n]=x', ['v.new_7f.n']],
  [ROWS, 'v[n]=1', ['v']],
  [META, 'v={"n":', ['v']],
  [OPTIONAL_IDS, 'v=[1,2', ['v']],
  [META, 'v={"n":"1"}', ['v.n']],
  [META, 'v={"__proto__":1}', 'entity.parse.failed'],
  [OPTIONAL_IDS, `v=${'['.repeat(200)}${']'.repeat(200)}`, 'entity.too.deep'],
  [z.object({ _method: z.literal('PUT') }), '_method=GET', ['_method'], { strict: true }],
  [META, 'v.n=1&v._csrf=x', ['v._csrf'], { strict: true }],
  [OPTIONAL_IDS, 'v=1,2&v=x', ['v[2]'], { separators: { v: ',' } }],
  [OPTIONAL_IDS, `v=${','.repeat(10_000)}`, 'parameters.too.many', { separators: { v: ',' } }],
]

describe.each(frameworks.filter(({ name }) => ['Express 5', 'Koa 3'].includes(name)))(
  '$name',
  ({ lib, serve }) => {
    const asQuery = (fields) => ({ method: 'GET', path: `/?${fields}` })

    async function answers(schemas, fields, options) {
      const all = []
      for (const schema of [schemas].flat()) {
        const form = await serve(lib.form(schema, options), ({ request }) => request.body)
        const query = await serve(lib.query(schema, options), ({ subject }) => subject.query)
        all.push(await send(form, spellings.urlencoded(fields)))
        all.push(await send(form, spellings.multipart(fields)))
        all.push(await send(query, asQuery(fields)))
      }
      return all
    }

    it.each(VALID.map((one) => [one[1], one]))('reads %s (%#)', async (fields, one) => {
      const [schemas, , value, options] = one
      for (const { body } of await answers(schemas, fields, options))
        expect(body).toEqual({ v: value })
    })

    it.each(INVALID.map((one) => [one[1].slice(0, 40), one]))('refuses %s (%#)', async (_, one) => {
      const [schemas, fields, fault, options] = one
      for (const response of await answers(schemas, fields, options)) {
        expect(fieldsAtFault(response) ?? response.body.code).toEqual(fault)
      }
    })

    it.each([...BOX, zod(z.union([z.int(), z.boolean()]).optional())])(
      'takes a name alone for a flag (%#)',
      async (schema) => {
        const server = await serve(
          [lib.query(schema), lib.form(schema)],
          ({ subject, request }) => [subject.query, request.body],
        )
        const { body } = await send(server, { path: '/?v', type: URLENCODED, body: 'v' })
        expect(body).toEqual([{ v: true }, { v: true }])
      },
    )

    it('runs the checks behind a preprocess once', async () => {
      const check = jest.fn(async () => true)
      const server = await serve(lib.form(zod(z.preprocess((n) => n, z.number().refine(check)))))
      await send(server, spellings.urlencoded('v=1'))
      expect(check.mock.calls).toEqual([[1]])
    })

    it("gives each issue its library's code, or else bodycap's", async () => {
      const schema = z.object({
        a: z.string().min(2),
        b: z.number(),
        c: z.file(),
        d: z.array(z.int()),
      })
      const { body } = await send(
        await serve(lib.form(schema)),
        spellings.multipart('a=x&b=1,5&c=x&d=[1,'),
      )
      expect(body.issues.map(({ code }) => code)).toEqual([
        'too_small',
        'comma_in_number',
        'not_a_file',
        'not_json',
      ])
      expect(body.issues[2].message).not.toMatch(/multipart/)
    })

    it('finds the text of a row by the name that its issue has', async () => {
      const server = await serve(lib.form(ROWS[0], { contextual: true }), ({ request }) => {
        const { issues, fieldValue } = request.body.context
        return issues.map(({ field }) => fieldValue(field))
      })
      const fields = 'v[][n]=b&v[0][n]=a&v[new][n]=c&v[][n]=d'
      expect((await send(server, spellings.urlencoded(fields))).body).toEqual(['a', 'b', 'c', 'd'])
    })

    it("takes the handler's own issue, and gives a context as JSON", async () => {
      const reader = lib.form(z.object({ name: z.string() }), { contextual: true })
      const server = await serve(reader, ({ request }) => {
        const { context } = request.body
        const before = context.fieldIssues('name')
        context.addIssue('name', 'Taken')
        return { before, after: context.fieldIssues('name'), context }
      })
      const issues = [{ field: 'name', message: 'Taken', code: 'custom' }]
      expect((await send(server, spellings.multipart('name=a&t[]=1&t[]=2'))).body).toEqual({
        before: [],
        after: issues,
        context: { values: { name: ['a'], 't[]': ['1', '2'] }, issues },
      })
    })

    it.each(Object.entries(spellings))('keeps indices as keys in %s()', async (reader, spell) => {
      const server = await serve(lib[reader]({ indices: 'keys' }))
      expect((await send(server, spell('qty[17]=2'))).body.body).toEqual({ qty: { 17: '2' } })
    })
  },
)
