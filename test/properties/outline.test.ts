// Neither the check before a schema nor the brake within it may change what the schema takes.
import fc from 'fast-check'
import * as v from 'valibot'
import { z } from 'zod'
import { Brake } from '../../packages/schema/src/brake/brake'
import { runWithBrake } from '../../packages/schema/src/brake/run'
import { outlineOf } from '../../packages/schema/src/outline/flood'
import { Survey } from '../../packages/schema/src/outline/survey'
import { type } from '../forms/arktype'
import { check } from './support/check'

const same = (value) => value
const toText = (value) => typeof value

/** For each library: its plain schemas, and the ways to make one schema of two others. */
const LIBRARIES = {
  Zod: {
    leaves: [
      ...[z.string(), z.number(), z.boolean(), z.null(), z.any(), z.undefined(), z.never()],
      ...[z.int().min(0).lt(2), z.string().min(2), z.string().trim().regex(/^a$/), z.email()],
      ...[z.literal(['a', 1, undefined]), z.enum(['a', '']), z.date(), z.bigint(), z.stringbool()],
      ...['string', 'number', 'boolean', 'date', 'bigint'].map((kind) => z.coerce[kind]()),
      ...[z.number().overwrite(Math.abs).min(0), z.templateLiteral([z.number()]), z.json()],
    ],
    makers: [
      (a) => a.optional(),
      (a) => a.exactOptional(),
      (a) => a.nullable(),
      (a) => a.nonoptional(),
      (a) => a.default('a'),
      (a) => a.prefault(1),
      (a) => a.catch(0),
      (a) => z.success(a),
      (a) => z.lazy(() => a),
      (a) => z.preprocess(toText, a),
      (a, b) => a.transform(toText).pipe(b),
      (a, b) => z.codec(a, b, { decode: toText, encode: same }),
      (a) => z.array(a),
      (a) => z.array(a).min(1).max(2),
      (a, b) => z.tuple([a, b]),
      (a, b) => z.tuple([a], b),
      (a, b) => z.object({ a, b }),
      (a) => z.object({ toString: a }),
      (a) => z.strictObject({ a }),
      (a, b) => z.object({ a }).catchall(b),
      (a) => z.record(z.string(), a),
      (a) => z.record(z.string().toUpperCase().regex(/A/), a),
      (a) => z.partialRecord(z.enum(['a']), a),
      (a) => z.looseRecord(z.string().regex(/a/), a),
      (a, b) => z.union([a, b]),
      (a, b) => z.xor([a, b]),
      (a, b) => z.intersection(a, b),
      (a, b) => z.strictObject({ a }).and(z.strictObject({ b })),
      (a, b) => z.record(z.string().regex(/a/), a).and(z.object({ b })),
      (a, b) =>
        z.discriminatedUnion('a', [
          z.object({ a: z.literal('a').default('a'), b: a }),
          z.object({ a: z.literal(1), b }),
        ]),
    ],
  },
  Valibot: {
    leaves: [
      ...[v.string(), v.number(), v.boolean(), v.null(), v.any(), v.undefined(), v.never()],
      ...[v.literal('a'), v.picklist(['a', 1]), v.date(), v.bigint()],
      v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(1)),
      v.pipe(v.string(), v.trim(), v.regex(/^a$/)),
      v.pipe(v.string(), v.nonEmpty(), v.minLength(2)),
      v.pipe(v.pipe(v.number(), v.transform(Math.abs)), v.minValue(0)),
    ],
    makers: [
      (a) => v.optional(a),
      (a) => v.optional(a, 'a'),
      (a) => v.exactOptional(a),
      (a) => v.nullable(a, 1),
      (a) => v.nullish(a),
      (a) => v.nonNullish(a),
      (a) => v.fallback(a, 0),
      (a) => v.pipe(v.fallback(a, 0), v.transform(same)),
      (a) => v.lazy(() => a),
      (a, b) => v.lazy((value) => (value ? a : b)),
      (a, b) => v.pipe(a, v.transform(toText), b),
      (a) => v.array(a),
      (a) => v.pipe(v.array(a), v.minLength(1), v.maxLength(2)),
      (a, b) => v.tuple([a, b]),
      (a) => v.strictTuple([a]),
      (a, b) => v.tupleWithRest([a], b),
      (a, b) => v.object({ a, b }),
      (a) => v.looseObject({ toString: a }),
      (a) => v.strictObject({ a }),
      (a, b) => v.objectWithRest({ a }, b),
      (a, b) => v.partial(v.object({ a, b })),
      (a) => v.record(v.string(), a),
      (a) => v.record(v.picklist(['a']), a),
      (a, b) => v.union([a, b]),
      (a, b) => v.intersect([a, b]),
      (a, b) =>
        v.variant('a', [
          v.object({ a: v.optional(v.literal('a')), b: a }),
          v.object({ a: v.number(), b }),
        ]),
    ],
  },
  ArkType: {
    leaves: [
      ...['string', 'number', 'boolean', 'null', 'unknown', 'undefined', 'object', 'bigint'],
      ...['0 <= number.integer < 2', 'string >= 2', 'string.trim', 'string.numeric.parse', '/^a/'],
      ...["'a' | 1", 'Date', 'TypedArray.Uint8', '1n', 'number.NaN', 'Array', 'object.json'],
    ].map((definition) => type(definition)),
    makers: [
      (a) => a.pipe(toText),
      (a) => a.narrow(Boolean),
      (a) => type('unknown').pipe(toText, a),
      (a) => a.array(),
      (a) => a.array().atLeastLength(1).atMostLength(2),
      (a, b) => type([a, [b, '?']]),
      (a, b) => type([a, '...', b.array()]),
      (a, b) => type(['...', a.array(), b]),
      (a, b) => type({ a, 'b?': b }),
      (a) => type({ a, b: 'string = "a"' }),
      (a) => type({ 'toString?': a }),
      (a) => type({ a, '+': 'reject' }),
      (a) => type({ a, '+': 'delete' }),
      (a) => type({ '[string]': a }),
      (a) => type({ '[/^a/]': a }),
      (a, b) => a.or(b),
      (a, b) => a.and(b),
    ],
  },
}

const SCALARS = ['a', ' a', '', '1', 'true', 0, 1, -1, 0.5, true, null, undefined, 1n, Number.NaN]
const { value: anyValue } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...SCALARS, new Date(0), Buffer.from('a')),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'a', 'b', 'b', 'constructor'), tie('value'), {
      maxKeys: 3,
      noNullPrototype: true,
    }),
  ),
}))

/** Recipes are indices, so that a failure prints and shrinks. */
const recipesFor = ({ leaves, makers }) =>
  fc.letrec((tie) => {
    const index = ({ length }) => fc.noBias(fc.nat(length - 1))
    const made = fc.tuple(index(makers), tie('recipe'), tie('recipe'))
    return { recipe: fc.oneof({ maxDepth: 3 }, index(leaves), { arbitrary: made, weight: 3 }) }
  }).recipe

function cook(library, recipe) {
  if (typeof recipe === 'number') return library.leaves[recipe]
  const [maker, ...parts] = recipe
  const [a, b] = parts.map((part) => cook(library, part))
  // ArkType refuses to make a type that nothing fits, or that it cannot tell apart.
  return attempt(() => library.makers[maker](a, b)) ?? a
}

function attempt(work) {
  try {
    return work()
  } catch {
    return undefined
  }
}

it.each(Object.keys(LIBRARIES))('finds no fault with what %s takes', async (name) => {
  const library = LIBRARIES[name]
  const values = fc.sample(anyValue, { seed: 1, numRuns: 300 }).filter((one) => one !== undefined)
  const seen = { taken: 0, refused: 0, foreseen: 0 }
  await check([recipesFor(library)], async (recipe) => {
    const schema = cook(library, recipe)
    const outline = outlineOf(schema)
    for (const value of values) {
      const weight = new Survey().weigh(value, outline())
      const result = attempt(() => schema['~standard'].validate(value))
      const isTaken = result && !result.issues && !result.catch?.(() => {})
      if (isTaken && weight > 0) expect({ value, weight }).toEqual({ value, weight: 0 })
      seen[isTaken ? 'taken' : 'refused']++
      if (weight > 0) seen.foreseen++
    }
  })
  expect(seen.taken).toBeGreaterThan(seen.refused / 20)
  expect(seen.foreseen).toBeGreaterThan(seen.refused * 0.6)
})

it.each(Object.keys(LIBRARIES))('gives what %s gives, with the brake on', async (name) => {
  const library = LIBRARIES[name]
  const values = fc.sample(anyValue, { seed: 2, numRuns: 25 })
  const isOn = jest.spyOn(Brake.prototype, 'isOn', 'get').mockReturnValue(true)
  const outcome = (run) =>
    Promise.resolve()
      .then(run)
      .then(
        ({ issues, value }) => (issues ? 'refused' : { value }),
        () => 'refused',
      )
  await check([recipesFor(library)], async (recipe) => {
    const schema = cook(library, recipe)
    for (const value of values) {
      const plain = await outcome(() => schema['~standard'].validate(value))
      expect(await outcome(() => runWithBrake(schema, value))).toEqual(plain)
    }
    isOn.mockClear()
  }).finally(() => isOn.mockRestore())
})
