// Bodies within the limits that could cost far more than their size.
import { z } from 'zod'
import { send } from '../support/client'
import { frameworks } from '../support/frameworks'
import { URLENCODED } from './spellings'

const { lib, serve } = frameworks[1]
const post = async (reader, body, type = URLENCODED) =>
  send(await serve(reader, () => 'ok'), { type, body })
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

it('ends on an object that requires itself', async () => {
  const Loop = z.object({ next: z.lazy(() => Loop) })
  expect((await post(lib.form(Loop), '')).body.issues).toHaveLength(1)
})

it('lists an issue for each of 10,000 fields', async () => {
  const reader = lib.form(z.object({ n: z.array(z.number()) }))
  const { issues } = (await post(reader, Array(10_000).fill('n=x').join('&'))).body
  expect([issues.length, issues.at(-1).field]).toEqual([10_000, 'n[9999]'])
})

it('gives one issue for an unknown name, however deep', async () => {
  const reader = lib.form(z.object({}), { strict: true })
  const { body } = await post(reader, `a${'.b'.repeat(100)}=1&a.c=2`)
  expect(body.issues).toEqual([{ field: 'a', message: 'Unknown field' }])
})

it('says so when issues under a long key would dwarf the body', async () => {
  const schema = z.record(z.string(), z.array(z.string()))
  const body = JSON.stringify({ ['k'.repeat(200_000)]: Array(5000).fill(1) })
  const response = await post(lib.json({ schema }), body, 'application/json')
  expect(response.text.length).toBeLessThan(2 * 2 ** 20)
  expect(response.body.issues.at(-1)).toEqual({ field: '', message: expect.stringMatching(/more/) })
})

it('answers a flood of issues with a 422', async () => {
  const schema = z.object({ n: z.array(z.string()) })
  const body = JSON.stringify({ n: Array(200_000).fill(1) })
  expect((await post(lib.json({ schema }), body, 'application/json')).status).toBe(422)
})
