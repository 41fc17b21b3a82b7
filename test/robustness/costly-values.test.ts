// Few bytes that stand for many values, or for many faults.
import { encode } from '@msgpack/msgpack'
import * as v from 'valibot'
import { z } from 'zod'
import { type } from '../forms/arktype'
import { send } from '../support/client'
import { frameworks } from '../support/frameworks'

const listOf = (length, item) => `[${Array(length).fill(item)}]`
const asJson = (body) => ({ type: 'application/json', body })
const asMsgpack = (value) => ({ type: 'application/msgpack', body: Buffer.from(encode(value)) })
const length = ({ request }) => request.body.length
const MORE = { field: '', message: expect.stringMatching(/more issues/), code: 'too_many_issues' }
const tooMany = (limit) => ({
  status: 413,
  code: 'parameters.too.many',
  limitName: 'objects',
  limit,
})

describe.each(frameworks)('counts.objects on $name', ({ lib, serve }) => {
  it.each([
    ['json', (value) => asJson(JSON.stringify(value))],
    ['msgpack', asMsgpack],
  ])('binds %s, inclusively', async (name, bodyOf) => {
    const server = await serve(lib[name]({ counts: { objects: 3 } }), length)
    expect((await send(server, bodyOf([{}, [], 1]))).body).toBe(3)
    const { body } = await send(server, bodyOf([{}, [[]]]))
    expect(body).toMatchObject({ ...tooMany(3), detail: expect.stringMatching(/counts\.objects/) })
  })

  it('binds a second reader that reuses the value', async () => {
    const server = await serve([lib.json(), lib.json({ counts: { objects: 1 } })])
    expect((await send(server, asJson('[[]]'))).body).toMatchObject(tooMany(1))
  })
})

const [, { lib, serve }] = frameworks

describe('the default of counts.objects', () => {
  it('grows with the size limit', async () => {
    const body = asMsgpack(Array(400_000).fill([]))
    expect((await send(await serve(lib.msgpack()), body)).body).toMatchObject(tooMany(349_525))
    const raised = await serve(lib.msgpack({ limit: '2MiB' }), length)
    expect((await send(raised, body)).body).toBe(400_000)
  })

  it('counts the gaps that a schema would copy, and takes a table by ids', async () => {
    const schema = z.array(z.record(z.string(), z.int()))
    const server = await serve(lib.json({ schema }), length)
    const gaps = await send(server, asJson(listOf(10_000, '{"1023":0}')))
    expect(gaps.body).toMatchObject(tooMany(349_525))
    const byId = Object.fromEntries(Array.from({ length: 10_000 }, (_, id) => [id * 7, 1]))
    expect((await send(server, asJson(JSON.stringify([byId])))).body).toBe(1)
  })
})

describe('a flood of issues', () => {
  const Row = z.object({ id: z.int(), name: z.string() })
  const Tree = z.object({
    name: z.string(),
    get below() {
      return z.array(Tree)
    },
  })
  it.each([
    ['missing keys, in Zod', z.array(Row), '{}', '[0].id', 'required'],
    ['missing keys, in Valibot', v.array(v.object({ id: v.number() })), '{}', '[0].id', 'required'],
    ['missing keys, in ArkType', type({ id: 'number' }).array(), '{}', '[0].id', 'required'],
    ['wrong types', z.array(Row), '0', '[0]', 'invalid_type'],
    ['wrong formats', z.array(z.url()), '""', '[0]', 'invalid_format'],
    ['blank text, in Zod', z.array(z.string().trim().min(1)), '" "', '[0]', 'too_small'],
    [
      'blank text, in Valibot',
      v.array(v.pipe(v.string(), v.trim(), v.nonEmpty())),
      '" "',
      '[0]',
      'non_empty',
    ],
    ['what cannot be coerced', z.array(z.coerce.number()), '"x"', '[0]', 'invalid_type'],
    ['wrong keys', z.array(z.record(z.uuid(), z.int())), '{"a":0}', '[0].a', 'invalid_key'],
    ['unknown keys', z.array(z.strictObject({})), '{"a":0}', '[0].a', 'unknown_field'],
    ['misfits of a union', z.array(z.union([Row, z.string()])), '0', '[0]', 'invalid_type'],
    ['a recursive schema', z.array(Tree), '{"below":[]}', '[0].name', 'required'],
    [
      'keys beside a catch',
      z.array(Row.extend({ id: z.int().catch(0) })),
      '{}',
      '[0].name',
      'required',
    ],
    ['too many items', z.array(z.unknown()).max(10), '0', '', 'invalid_value'],
  ])('of %s is cut short', async (_, schema, item, field, code) => {
    const server = await serve(lib.json({ schema }))
    const { status, text, body } = await send(server, asJson(listOf(20_000, item)))
    expect([status, body.issues[0], body.issues.at(-1)]).toMatchObject([422, { field, code }, MORE])
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(64 * 1024)
  })

  it('of wrong types is refused before the schema runs', async () => {
    const check = jest.fn(() => true)
    const server = await serve(lib.json({ schema: z.tuple([z.int().refine(check)], Row) }))
    expect((await send(server, asJson(listOf(20_000, '0')))).status).toBe(422)
    expect(check).not.toHaveBeenCalled()
  })

  const failing = {
    Zod: (check) => z.array(z.int().refine(check)),
    'async Zod': (check) => z.array(z.int().refine(async () => check())),
    Valibot: (check) => v.array(v.pipe(v.number(), v.check(check))),
    ArkType: (check) =>
      type('number')
        .pipe((_, ctx) => check() || ctx.error('other'))
        .array(),
  }

  it.each([
    ['Zod', 'a refinement', (list) => list, 422],
    ['async Zod', 'a refinement', (list) => list, 422],
    ['Zod', 'preprocess', (list) => z.preprocess((sent) => sent, list), 422],
    ['Zod', 'a check of the list', (list) => list.refine(() => JSON.parse('')), 422],
    ['Zod', 'catch', (list) => list.catch([]), 200],
    ['Zod', 'a union that takes anything', (list) => z.lazy(() => list.or(z.unknown())), 200],
    ['Valibot', 'a check', (list) => list, 422],
    ['Valibot', 'a transform', (list) => v.pipe(v.any(), v.transform(Array.from), list), 422],
    ['Valibot', 'a fallback', (list) => v.fallback(list, []), 200],
    ['ArkType', 'a morph', (list) => list, 422],
  ])('that %s finds under %s stops its list', async (library, _, wrap, expected) => {
    let checks = 0
    const schema = wrap(failing[library](() => ++checks < 0))
    const server = await serve(lib.json({ schema }), length)
    const { status, body } = await send(server, asJson(listOf(100_000, '0')))
    expect([status, checks < 50_000]).toEqual([expected, true])
    if (status === 200) return
    expect([body.issues[0].field, body.issues.at(-1)]).toEqual(['[0]', MORE])
  })

  it('does not keep the async items of a long list from their places', async () => {
    const schema = z.array(z.int().transform(async (item) => item + 1))
    const sent = Array.from({ length: 2500 }, (_, index) => index)
    const { body } = await send(await serve(lib.json({ schema })), asJson(JSON.stringify(sent)))
    expect(body.body).toEqual(sent.map((item) => item + 1))
  })

  it('that is excused leaves the next list whole, or says that it has more issues', async () => {
    const Sizes = z.array(z.int().positive().transform(String))
    const server = await serve(lib.json({ schema: z.tuple([Sizes.catch([]), Sizes]) }))
    const post = async (list) => (await send(server, asJson(`[${listOf(50_000, 0)},${list}]`))).body
    expect(await post('[1,2]')).toEqual({ body: [[], ['1', '2']] })
    expect((await post('[1,0,0]')).issues).toMatchObject([{ field: '[1][1]' }, MORE])
  })

  it("runs each of the app's checks once", async () => {
    const seen = []
    const see = (text) => seen.push(text) && text
    const format = z.stringFormat('seen', see)
    const schema = z.tuple([z.string().min(1).overwrite(see), z.string().refine(see), format])
    await send(await serve(lib.json({ schema })), asJson('["a","b","c"]'))
    const piped = v.pipe(v.string(), v.minLength(1), v.check(see), v.transform(see))
    await send(await serve(lib.json({ schema: piped })), asJson('"d"'))
    expect(seen.join('')).toBe('abcdd')
  })

  it.each([
    ['catch', z.array(Row.catch({ id: 0, name: '' }))],
    ['preprocess', z.array(z.preprocess((id) => ({ id, name: '' }), Row))],
    ['coercion', z.array(z.coerce.string())],
    ['a fallback', v.array(v.fallback(v.string(), ''))],
    ['a morph', type('unknown').pipe(String, type.string).array()],
  ])('is not foreseen through %s', async (_, schema) => {
    const server = await serve(lib.json({ schema }), length)
    expect((await send(server, asJson(listOf(20_000, '0')))).body).toBe(20_000)
  })
})
