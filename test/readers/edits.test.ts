import { encode } from '@msgpack/msgpack'
import { z } from 'zod'
import { send } from '../support/client'
import { field, file, formOf } from '../support/forms'
import { frameworks } from '../support/frameworks'

const User = z.object({
  name: z.string(),
  role: z.string().optional(),
  age: z.number().optional(),
  tags: z.array(z.string()).optional(),
  home: z.object({ city: z.string(), zip: z.string().optional() }),
})
const PAIRS = [
  ['name', 'Ann'],
  ['role', 'admin'],
  ['tags[]', 'a'],
  ['home[city]', 'Oslo'],
  ['home[zip]', '01'],
]
const SENT = { name: 'Ann', role: 'admin', tags: ['a'], home: { city: 'Oslo', zip: '01' } }
const URLENCODED = {
  type: 'application/x-www-form-urlencoded',
  body: `${new URLSearchParams(PAIRS)}`,
}
const MULTIPART = formOf(...PAIRS.map((pair) => field(...pair)))
const JSON_BODY = { type: 'application/json', body: JSON.stringify(SENT) }
const MSGPACK = { type: 'application/msgpack', body: Buffer.from(encode(SENT)) }

const OF_MEMBERS = [
  ['nothing', () => {}, SENT],
  ['a deleted member', ({ body }) => delete body.role, { ...SENT, role: undefined }],
  [
    'a changed member',
    ({ body }) => Object.assign(body, { role: 'user' }),
    { ...SENT, role: 'user' },
  ],
  ['a new member', ({ body }) => Object.assign(body, { age: 7 }), { ...SENT, age: 7 }],
  [
    'a new body',
    (request) => Object.assign(request, { body: { name: 'Bo', home: { city: 'Rome' } } }),
    { name: 'Bo', home: { city: 'Rome' } },
  ],
]
const NESTED = [
  ['a nested deletion', ({ body }) => delete body.home.zip, { ...SENT, home: { city: 'Oslo' } }],
  ['a longer list', ({ body }) => body.tags.push('b'), { ...SENT, tags: ['a', 'b'] }],
  ['an emptied list', ({ body }) => body.tags.pop(), { ...SENT, tags: [] }],
]

describe.each(frameworks)('what middleware did to a body, on $name', ({ lib, serve, step }) => {
  const edit = (change) => step(({ request }) => change(request))

  describe.each([
    ['urlencoded(), then form()', lib.urlencoded(), lib.form(User), URLENCODED, NESTED],
    ['multipart(), then form()', lib.multipart(), lib.form(User), MULTIPART, NESTED],
    ['json(), then a schema', lib.json(), lib.json({ schema: User }), JSON_BODY, NESTED],
    ['msgpack(), then a schema', lib.msgpack(), lib.msgpack({ schema: User }), MSGPACK, NESTED],
    ['two urlencoded schemas', lib.form(User), lib.form(User), URLENCODED, NESTED],
    ['two multipart schemas', lib.form(User), lib.form(User), MULTIPART, NESTED],
    ['two JSON schemas', lib.json({ schema: User }), lib.json({ schema: User }), JSON_BODY, []],
  ])('between %s', (_, first, second, request, more) => {
    it.each([...OF_MEMBERS, ...more])('the second sees %s', async (_, change, expected) => {
      const server = await serve([first, edit(change), second])
      expect((await send(server, request)).body.body).toEqual(expected)
    })
  })

  it.each([URLENCODED, MULTIPART])(
    'a second schema gets what the first left out',
    async (request) => {
      const server = await serve([lib.form(User.pick({ name: true })), lib.form(User)])
      expect((await send(server, request)).body.body).toEqual(SENT)
    },
  )

  it('an edit lasts through a third reader', async () => {
    const drop = edit(({ body }) => delete body.role)
    const server = await serve([
      lib.urlencoded({ nested: false }),
      drop,
      lib.urlencoded(),
      lib.form(User),
    ])
    expect((await send(server, URLENCODED)).body.body).toEqual({ ...SENT, role: undefined })
  })

  it.each([
    ['deleted', ({ files }) => delete files.a, [null, 'two']],
    ['moved', ({ files }) => Object.assign(files, { a: files.b, b: [] }), ['two', null]],
    [
      'replaced',
      ({ files }) => files.a.splice(0, 1, lib.tempFile.from('new', { name: 'n.txt' })),
      ['new', 'two'],
    ],
  ])('form() sees a file that was %s', async (_, change, texts) => {
    const Files = z.object({ a: z.file().optional(), b: z.file().optional() })
    const server = await serve(
      [lib.multipart(), edit(change), lib.form(Files)],
      ({ request: { body } }) => Promise.all([body.a?.text(), body.b?.text()]),
    )
    const request = formOf(file('a', 'a.txt', 'one'), file('b', 'b.txt', 'two'))
    expect((await send(server, request)).body).toEqual(texts)
  })
})
