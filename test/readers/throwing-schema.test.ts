import * as v from 'valibot'
import { z } from 'zod'
import { type } from '../forms/arktype'
import { send } from '../support/client'
import { frameworks, muteConsoleErrors } from '../support/frameworks'

const THROWN = [undefined, null, false, 0, '', 'route', 'router']
const SCHEMAS = [
  (fail) => z.object({}).refine(fail),
  (fail) => z.object({}).refine(async () => fail()),
  (fail) =>
    v.pipeAsync(
      v.object({}),
      v.checkAsync(async () => fail()),
    ),
  (fail) => type({}).narrow(fail),
]
const jsonSchema = { type: 'object' }

muteConsoleErrors()

describe.each(frameworks)("whatever a schema's check throws, on $name", ({ lib, serve }) => {
  it.each([
    ['json', (schema) => lib.json({ schema }), 'application/json', '{}'],
    ['msgpack', (schema) => lib.msgpack({ schema }), 'application/msgpack', Buffer.of(0x80)],
    ['records', (schema) => lib.records({ schema }), 'application/jsonl', '{}'],
    [
      'form',
      (schema) => lib.form(schema, { jsonSchema }),
      'application/x-www-form-urlencoded',
      'a',
    ],
    ['query', (schema) => lib.query(schema, { jsonSchema }), 'text/plain', ''],
  ])('is a 500 from %s()', async (name, reader, type, body) => {
    const queue = []
    const fail = () => {
      throw queue.shift()
    }
    const handler = async ({ request }) =>
      name === 'records' && request.body[Symbol.asyncIterator]().next()
    for (const schemaOf of SCHEMAS) {
      const server = await serve(reader(schemaOf(fail)), handler)
      queue.push(...THROWN)
      for (const _ of THROWN) expect((await send(server, { type, body })).status).toBe(500)
      expect(server.errors.map(({ cause }) => cause)).toEqual(THROWN)
    }
  })
})
