import { Scope } from '@bodycap/limits/internal'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import fc from 'fast-check'
import * as v from 'valibot'
import { z } from 'zod'
import { FormPlan } from './form-plan'
import { form, params, query } from './index'

const Address = z.object({
  zip: z.string(),
  city: z.string(),
  rows: z.array(z.object({ a: z.int() })),
})
const accept = (plan, fields) => plan.accept(plan.begin(Scope.defaults).addPairs(fields))

describe.each([form, query, params])('making %p', (make) => {
  it.each([
    [undefined, {}, /takes a Standard Schema/],
    [{ zip: z.string() }, {}, /takes a Standard Schema/],
    [v.object({}), {}, /cannot describe itself.*jsonSchema.*toStandardJsonSchema/],
    [z.string(), {}, /schema of an object/],
    [z.any(), {}, /jsonSchema option/],
    [Address, { jsonSchema: { $ref: 'other.json' } }, /refers to 'other.json'/],
    [Address, { stric: true }, /no option 'stric'/],
    [Address, { capped: true }, /no option 'capped'/],
    [Address, { aliases: { zap: 'a' } }, /no field of the schema/],
    [Address, { aliases: { 'rows.a': 'b' } }, /no field of the schema/],
    [Address, { aliases: { 'rows[].a': 'b.c' } }, /last key/],
    [Address, { aliases: { zip: /a/ } }, /must be a name/],
    [Address, { aliases: { zip: { caseless: 'CITY' } } }, /already names 'city'/],
    [Address, { aliases: { zip: 'a', city: 'a' } }, /already names 'zip'/],
  ])('throws for a bad schema or option (%#)', (schema, options, message) => {
    expect(() => make(schema, options)).toThrow(message)
  })
})

it('does not ask a schema to describe itself for each form', async () => {
  const standard = toStandardJsonSchema(v.object({ n: v.number() }))['~standard']
  const input = jest.fn(standard.jsonSchema.input)
  const plan = new FormPlan('form()', { '~standard': { ...standard, jsonSchema: { input } } }, {})
  expect(await accept(plan, [['n', '1']])).toEqual({ n: 1 })
  input.mockClear()
  expect(await accept(plan, [['n', '2']])).toEqual({ n: 2 })
  expect(input).not.toHaveBeenCalled()
})

it('reads a JSON Schema of draft 7', async () => {
  const Pair = z.object({ a: z.tuple([z.int()], z.boolean()), b: z.lazy(() => Pair).optional() })
  const jsonSchema = z.toJSONSchema(Pair, { target: 'draft-7' })
  const fields = [...new URLSearchParams('a=1&a=on&b.a=2')]
  expect(await accept(new FormPlan('form()', Pair, { jsonSchema }), fields)).toEqual({
    a: [1, true],
    b: { a: [2] },
  })
})

it('gives back any value, from its fields in any order and any spelling', async () => {
  const Row = z.object({ s: z.string(), n: z.array(z.number()), on: z.boolean() })
  const plan = new FormPlan('form()', z.object({ rows: z.array(Row) }), { strict: true })
  const numbers = fc.array(fc.integer().map((n) => n / 8))
  const rows = fc.array(fc.record({ s: fc.string(), n: numbers, on: fc.boolean() }))
  const property = fc.asyncProperty(rows, fc.gen(), async (value, draw) => {
    const name = (...keys) =>
      `rows${keys.map((key) => draw(fc.constantFrom, `.${key}`, `[${key}]`)).join('')}`
    const fields = value.flatMap(({ s, n, on }, row) => [
      [name(row * 3, 's'), s],
      ...n.map((number, at) => [name(row * 3, 'n', at), String(number)]),
      ...(on ? [[name(row * 3, 'on'), 'on']] : []),
    ])
    const shuffled = draw(fc.shuffledSubarray, fields, { minLength: fields.length })
    expect(await accept(plan, shuffled)).toEqual({ rows: value })
  })
  await fc.assert(property, { seed: 5 })
})

it('answers any names with a value or with issues', async () => {
  const Node = z.object({
    a: z.union([z.int(), z.array(z.lazy(() => Node)), z.tuple([z.boolean()])]).optional(),
    b: z.record(z.string(), z.unknown()).nullable(),
  })
  const plan = new FormPlan('form()', Node, { contextual: true })
  const piece = fc.constantFrom('a', 'b', '.a', '.b', '[a]', '[0]', '.1', '[]', '[', '.', 'length')
  const name = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''))
  const fields = fc.array(fc.tuple(name, fc.constantFrom('', '1', 'x')))
  const property = fc.asyncProperty(fields, async (sent) => {
    const { value, context } = await accept(plan, sent)
    expect(value === undefined).toBe(context.issues.length > 0)
    for (const issue of context.issues) expect(context.fieldIssues(issue.field)).toContain(issue)
  })
  await fc.assert(property, { seed: 5, numRuns: 500 })
})
