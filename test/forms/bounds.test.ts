// Bodies within the limits that could cost far more than their size.
import * as v from 'valibot'
import { z } from 'zod'
import { send } from '../support/client'
import { formOf } from '../support/forms'
import { frameworks } from '../support/frameworks'
import { described, typedPart, URLENCODED } from './spellings'

const { lib, serve } = frameworks[1]
const post = async (reader, body, type = URLENCODED) =>
  send(await serve(reader, () => 'ok'), { type, body })
const MORE = { field: '', message: expect.stringMatching(/more/), code: 'too_many_issues' }
const anything = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } }

it.each(['[]', '[0]', '.a'])('follows a recursive union 120 levels down %s', async (step) => {
  const self = { $ref: '#/properties/v' }
  const list = { type: 'array', items: self }
  const record = { type: 'object', additionalProperties: self }
  const v = { anyOf: [{ type: 'number' }, list, record, { ...list }, { ...record }] }
  const reader = lib.form(anything, { jsonSchema: { properties: { v } } })
  expect((await post(reader, `v${step.repeat(120)}=1`)).status).toBe(200)
  expect((await post(reader, `v${step.repeat(120)}=0x1`)).body.issues).toHaveLength(1)
})

it('follows a recursive union 120 levels down a JSON part', async () => {
  const list = { type: 'array', items: { $ref: '#/properties/v' } }
  const v = { anyOf: [{ type: 'number' }, list, { ...list }] }
  const reader = lib.form(anything, { jsonSchema: { properties: { v } } })
  const json = `${'['.repeat(120)}"x"${']'.repeat(120)}`
  const { type, body } = formOf(typedPart('v', json, 'application/json'))
  expect((await post(reader, body, type)).status).toBe(200)
})

describe('with counts.depth raised', () => {
  const counts = { depth: 100_000 }
  const tooDeep = {
    status: 400,
    body: { code: 'entity.too.deep', detail: expect.stringMatching(/for a schema/) },
  }
  const deepJson = `${'['.repeat(20_000)}${']'.repeat(20_000)}`

  it.each(['.a', '[0]', '[]'])('takes 512 levels of %s, and refuses more', async (step) => {
    for (const v of [z.unknown(), z.json()]) {
      const reader = lib.form(z.object({ v }), { counts })
      expect((await post(reader, `v${step.repeat(511)}=1`)).status).toBe(200)
      expect(await post(reader, `v${step.repeat(20_000)}=1`)).toMatchObject(tooDeep)
    }
  })

  it('refuses a deep JSON part', async () => {
    const { type, body } = formOf(typedPart('v', deepJson, 'application/json'))
    const reader = lib.form(z.object({ v: z.json() }), { counts })
    expect(await post(reader, body, type)).toMatchObject(tooDeep)
  })

  it('refuses JSON that overflows the stack of its schema', async () => {
    const reader = lib.json({ schema: z.json(), counts })
    expect(await post(reader, deepJson, 'application/json')).toMatchObject(tooDeep)
  })

  it('does not blame the client for a check that never ends', async () => {
    const endless = () => 1 + endless()
    const reader = lib.json({ schema: z.any().refine(endless), counts })
    expect((await post(reader, '[[1]]', 'application/json')).status).toBe(500)
  })
})

it('ends on an object that requires itself', async () => {
  const Loop = z.object({ next: z.lazy(() => Loop) })
  expect((await post(lib.form(Loop), '')).body.issues).toHaveLength(1)
})

it('lists the first issues of 10,000 fields, and says that there are more', async () => {
  const reader = lib.form(z.object({ n: z.array(z.number()) }))
  const { issues } = (await post(reader, Array(10_000).fill('n=x').join('&'))).body
  expect([issues[100].field, issues.at(-1)]).toEqual(['n[100]', MORE])
})

it('gives one issue for an unknown name, however deep', async () => {
  const reader = lib.form(z.object({}), { strict: true })
  const { body } = await post(reader, `a${'.b'.repeat(100)}=1&a.c=2`)
  expect(body.issues).toEqual([{ field: 'a', message: 'Unknown field', code: 'unknown_field' }])
})

it('says so when issues under a long key would dwarf the body', async () => {
  const schema = z.record(z.string(), z.array(z.string()))
  const body = JSON.stringify({ ['k'.repeat(200_000)]: Array(5000).fill(1) })
  const response = await post(lib.json({ schema }), body, 'application/json')
  expect(response.text.length).toBeLessThan(2 ** 16)
  expect(response.body.issues.at(-1)).toEqual(MORE)
})

it.each([
  ['sync', () => true],
  ['async', async () => true],
])('answers a flood of issues with a 422, beside a %s check', async (_, check) => {
  const schema = z.object({ a: z.string().refine(check), n: z.array(z.string()) })
  const body = JSON.stringify({ a: '', n: Array(200_000).fill(1) })
  const response = await post(lib.json({ schema }), body, 'application/json')
  expect(response.status).toBe(422)
  expect(response.body.issues.at(-1)).toEqual(MORE)
})

it('spares a described Valibot schema a flood of issues', async () => {
  const check = jest.fn(() => true)
  const rows = v.array(v.object({ id: v.number() }))
  const schema = described(v.object({ a: v.pipe(v.string(), v.check(check)), rows }))
  const body = JSON.stringify({ a: '', rows: Array(20_000).fill({}) })
  const response = await post(lib.body(schema), body, 'application/json')
  expect(response.body.issues.at(-1)).toEqual(MORE)
  expect(check).not.toHaveBeenCalled()
})
