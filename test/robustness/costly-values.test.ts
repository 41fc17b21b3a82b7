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
  const watched = (schema) => {
    const standard = schema['~standard']
    const run = standard.vendor === 'zod' ? [schema, 'safeParseAsync'] : [standard, 'validate']
    const spy = jest.fn(run[0][run[1]])
    Object.defineProperty(run[0], run[1], { value: spy })
    Object.defineProperty(schema, '~standard', { value: standard })
    return spy
  }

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
    ['wrong keys', z.array(z.record(z.uuid(), z.int())), '{"a":0}', '[0].a', 'invalid_format'],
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
  ])('of %s is refused before the schema runs', async (_, schema, item, field, code) => {
    const runs = watched(schema)
    const server = await serve(lib.json({ schema }))
    const { status, text, body } = await send(server, asJson(listOf(20_000, item)))
    expect([status, body.issues[0], body.issues.at(-1)]).toMatchObject([422, { field, code }, MORE])
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(64 * 1024)
    expect(runs).not.toHaveBeenCalled()
    await send(server, asJson(listOf(2, item)))
    expect(runs).toHaveBeenCalledTimes(1)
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
