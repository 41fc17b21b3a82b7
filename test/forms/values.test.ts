import { z } from 'zod'
import { send } from '../support/client'
import { hosts } from '../support/frameworks'
import { fieldsAtFault, spellings } from './spellings'

const ID = '67e55044-10b1-426f-9247-bb680e5fe0c8'
const Line = z.object({ name: z.string().min(1), qty: z.int(), gift: z.boolean() })
const Tree = z.object({
  n: z.number(),
  get kids() {
    return z.array(Tree)
  },
})
const Payment = z.discriminatedUnion('by', [
  z.object({ by: z.literal('card'), code: z.string(), save: z.boolean() }),
  z.object({ by: z.literal('bank'), code: z.number(), a: z.enum(['x']), b: z.enum(['x']) }),
])

// The schema of the field `v`, what is sent, and its value.
const VALID = [
  ['an empty plain string', z.string(), 'v=', ''],
  ['an untrimmed string', z.string(), 'v=+a+', ' a '],
  ['an empty optional address', z.email().optional(), 'v=', undefined],
  ['an empty optional string with a minimum', z.string().min(3).optional(), 'v=', undefined],
  ['an empty string that is a variant', z.email().or(z.literal('')), 'v=', ''],
  ['a number', z.number(), 'v=+-1.5e2+', -150],
  ['an empty optional number', z.number().optional(), 'v=+', undefined],
  ['an empty number with a default', z.number().default(7), 'v=', 7],
  ['an empty nullable number', z.number().nullable(), 'v=', null],
  ['a number that the schema catches', z.number().catch(1), 'v=abc', 1],
  ['a number that the schema rewrites', z.preprocess(() => 2, z.number()), 'v=1,5', 2],
  ['the last of repeats', z.number(), 'v=1&v=2', 2],
  ...['on', 'YES', 'True', '1'].map((word) => [word, z.boolean(), `v=${word}`, true]),
  ...['OFF', 'no', 'false', '0'].map((word) => [word, z.coerce.boolean(), `v=${word}`, false]),
  ['an absent checkbox', z.boolean(), '', false],
  ['an absent optional checkbox', z.boolean().optional(), '', undefined],
  ['an absent checkbox with a default', z.boolean().default(true), '', true],
  ['a checkbox after its hidden twin', z.boolean(), 'v=0&v=1', true],
  ['an enum', z.enum(['a', '1']), 'v=1', '1'],
  ['an empty optional enum', z.enum(['a']).optional(), 'v=', undefined],
  ['a literal number', z.literal([1, 2]), 'v=2', 2],
  ['a literal true', z.literal(true), 'v=on', true],
  ['a list of one', z.array(z.number()), 'v=1', [1]],
  ['a list of repeats', z.array(z.number()), 'v=1&v=&v=2', [1, 2]],
  ['a list from brackets', z.array(z.string()), 'v[]=a&v[]=b', ['a', 'b']],
  ['indices in any order', z.array(z.int()), 'v[10]=3&v[999999999]=4&v[2]=2&v.0=1', [1, 2, 3, 4]],
  ['an absent list', z.array(z.string()), '', []],
  ['an empty list', z.array(z.string()), 'v=', []],
  ['an absent optional list', z.array(z.string()).optional(), '', undefined],
  ['an absent list with a default', z.array(z.int()).default([1]), '', [1]],
  ['lists in a list', z.array(z.array(z.int())), 'v[0][]=1&v[0][]=2&v[1]=3', [[1, 2], [3]]],
  [
    'rows in all three spellings',
    z.array(Line),
    'v[1]name=b&v[0].name=a&v[0][qty]=1&v.1.qty=2&v[1].gift=on',
    [
      { name: 'a', qty: 1, gift: false },
      { name: 'b', qty: 2, gift: true },
    ],
  ],
  [
    'rows with no index',
    z.array(z.object({ a: z.int(), b: z.array(z.int()) })),
    'v[][a]=1&v[][b][]=2&v[][b][]=3&v[][a]=4',
    [
      { a: 1, b: [2, 3] },
      { a: 4, b: [] },
    ],
  ],
  ['a row left blank', z.array(Line), 'v[0].name=&v[0].qty=', []],
  ['an optional object left blank', Line.optional(), 'v.name=&v.qty=', undefined],
  ['an absent object of checkboxes', z.object({ a: z.boolean() }), '', { a: false }],
  ['a record', z.record(z.string(), z.int()), 'v[a.example]=1&v.b=2', { 'a.example': 1, b: 2 }],
  ['a record with numbers for keys', z.record(z.string(), z.int()), 'v[5]=1', { 5: 1 }],
  ['fixed keys', z.record(z.enum(['a', 'b']), z.boolean()), 'v.a=on', { a: true, b: false }],
  ['a tuple', z.tuple([z.boolean(), z.int(), z.string()]), 'v[2]=3&v[1]=2', [false, 2, '3']],
  ['a tuple from repeats', z.tuple([z.string()], z.int()), 'v=1&v=2&v=3', ['1', 2, 3]],
  ['a short tuple', z.tuple([z.int(), z.int().optional()]), 'v=1', [1]],
  ['the first variant that fits', z.union([z.number(), z.string()]), 'v=5', 5],
  ['a later variant', z.union([z.int(), z.boolean(), z.string()]), 'v=1.5', '1.5'],
  ['a variant with no pattern in the way', z.union([z.email(), z.int()]), 'v=5', 5],
  ['a variant after an undescribed one', z.union([z.undefined(), z.int()]), 'v=5', 5],
  [
    'an undescribed variant',
    z.union([z.coerce.bigint().transform(String), z.boolean()]),
    'v=5',
    '5',
  ],
  ['one or many', z.union([z.int(), z.array(z.int())]), 'v=1&v=2', [1, 2]],
  ['a tagged union', Payment, 'v.code=007&v.by=card', { by: 'card', code: '007', save: false }],
  [
    'an untagged union',
    z.union([z.object({ a: z.object({ x: z.int() }) }), z.object({ a: z.object({ y: z.int() }) })]),
    'v.a.y=1',
    { a: { y: 1 } },
  ],
  [
    'an intersection',
    z.object({ a: z.int() }).and(z.union([z.object({ b: z.int() }), z.object({ c: z.int() })])),
    'v.a=1&v.c=2',
    { a: 1, c: 2 },
  ],
  ['a recursive schema', Tree, 'v.n=1&v.kids[0].n=2', { n: 1, kids: [{ n: 2, kids: [] }] }],
  ...[ID.toUpperCase(), ID.replaceAll('-', ''), `{${ID}}`, `urn:uuid:${ID}`].map((text) => [
    text,
    z.uuid(),
    `v=${text}`,
    ID,
  ]),
  ['a date', z.coerce.date(), 'v=2024-02-29', '2024-02-29T00:00:00.000Z'],
  ['an empty optional date', z.coerce.date().optional(), 'v=', undefined],
  ['an undescribed tree', z.unknown(), 'v.a[1]=y&v.a[0]=x', { a: ['x', 'y'] }],
  ['what a loose object lets through', z.looseObject({}), 'v.a=1&v.b=', { a: '1', b: '' }],
  ['unknown fields', z.strictObject({ a: z.int() }), 'v.a=1&v.b=2&w[=3', { a: 1 }],
  ['a key of Object.prototype', z.record(z.string(), z.int()), 'v.valueOf=1', { valueOf: 1 }],
  ['an absent field of such a name', z.object({ valueOf: z.int().optional() }), '', {}],
  ['an async check', z.int().refine(async (n) => n > 0), 'v=1', 1],
]

// The schema of `v`, what is sent, the fields at fault, and what the first message says.
const INVALID = [
  ['an empty number', z.number(), 'v=', ['v']],
  ['a decimal comma', z.number().optional(), 'v=1,5', ['v'], /comma/],
  ['hexadecimal', z.coerce.number(), 'v=0x10', ['v'], /decimal/],
  ['Infinity', z.number(), 'v=1e999', ['v'], /Too large/],
  ['an unsafe integer', z.coerce.number(), 'v=9007199254740993', ['v'], /safe integer/],
  ['a fraction for an integer', z.int(), 'v=1.5', ['v']],
  ['a word for a boolean', z.coerce.boolean(), 'v=maybe', ['v'], /on, yes/],
  ['an empty required string', z.string().min(1, 'Say something'), 'v=', ['v'], /Say something/],
  ['an unticked box that must be ticked', z.literal(true), '', ['v']],
  ['a group for a value', z.string().optional(), 'v[$ne]=1', ['v'], /one value/],
  ['a value for a group', Line.optional(), 'v=1', ['v'], /group of fields/],
  ['a value and a group', z.object({ a: z.int() }), 'v=1&v.a=1', ['v'], /group of fields/],
  ['a name for an index', z.array(z.int()), 'v[x]=1', ['v'], /list/],
  ['an absent object', Line, '', ['v.name', 'v.qty']],
  ['a row of misspelled names', z.array(Line), 'v[0].nmae=a', ['v[0].name', 'v[0].qty']],
  [
    'rows, under the indices that were sent',
    z.array(Line),
    'v[0].qty=&v[3].name=a&v[3].qty=x&v[7].qty=1',
    ['v[3].qty', 'v[7].name'],
  ],
  ['a key with a dot', z.record(z.string(), z.int()), 'v[a.b]=x', ['v[a.b]']],
  ['a long tuple', z.tuple([z.int()]), 'v=1&v=2', ['v']],
  ['the variant that the tag names', Payment, 'v.by=bank&v.code=1&v.a=y&v.b=y', ['v.a', 'v.b']],
  [
    'rows, where one value would also do',
    z.union([z.int(), z.array(z.int())]),
    'v[0]=1,5&v[1]=2,5',
    ['v', 'v[0]', 'v[1]'],
  ],
  ['an unknown tag', Payment, 'v.by=cash', ['v.by']],
  ['a broken UUID', z.uuid(), `v={${ID}`, ['v']],
  ['an async check', z.int().refine(async (n) => n > 0, 'Too low'), 'v=0', ['v'], /Too low/],
]

describe.each(hosts)('$name', ({ lib, serve }) => {
  async function sendBothWays(schema, fields) {
    const server = await serve(lib.form(z.object({ v: schema })))
    const { status, body } = await send(server, spellings.urlencoded(fields))
    expect(await send(server, spellings.multipart(fields))).toMatchObject({ status, body })
    return { status, body }
  }

  it.each(VALID)('reads %s', async (_, schema, fields, v) => {
    expect((await sendBothWays(schema, fields)).body).toEqual({ body: { v } })
  })

  it.each(INVALID.map((row) => [row[0], row]))('refuses %s', async (_, row) => {
    const [, schema, fields, atFault, message = /./] = row
    const response = await sendBothWays(schema, fields)
    expect(response).toMatchObject({ status: 422, body: { code: 'entity.invalid' } })
    expect(fieldsAtFault(response)).toEqual(atFault)
    expect(response.body.issues[0].message).toMatch(message)
  })
})
