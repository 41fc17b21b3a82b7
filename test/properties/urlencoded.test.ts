import { urlencoded } from 'bodycap'
import fc from 'fast-check'
import { asRefusal, check, cuts, readChunks, split } from './support/check'
import { mutate, mutations, textWith } from './support/mutations'

const TYPE = 'application/x-www-form-urlencoded'
const TOKENS = ['&', '=', '+', '%', '%2', '%41', ' ', '.', 'é', '\ufeff', 'constructor', 'length']
const BRACKETS = ['[', ']', '[]', '[0]', '[a]', '[99999999999999999999]']
const isReserved = (key) => key === '__proto__' || key === '_charset_'

const text = textWith([...TOKENS, ...BRACKETS])
// Brackets and whole numbers spell structure, so a key has neither.
const key = textWith(TOKENS, { minLength: 1, maxLength: 3 }).filter(
  (name) => !/[[\]]|^\d+$/.test(name) && !isReserved(name),
)
const { tree } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, text, tie('list'), tie('tree')),
  list: fc.array(tie('value'), { minLength: 1, maxLength: 3 }),
  tree: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
}))

const pairsOf = (value, name) =>
  typeof value === 'string'
    ? [[name, value]]
    : Object.entries(value).flatMap(([key, item]) => pairsOf(item, name ? `${name}[${key}]` : key))

const encode = (pairs) => Buffer.from(new URLSearchParams(pairs).toString())
const readBack = async (chunks, options) =>
  (await readChunks(urlencoded(options), TYPE, chunks)).value

it('reads back any tree, with its fields in any order and split at any offsets', () => {
  const shuffled = tree.chain((value) => {
    const pairs = pairsOf(value)
    return fc.tuple(fc.constant(value), fc.shuffledSubarray(pairs, { minLength: pairs.length }))
  })
  return check([shuffled, cuts], async ([value, pairs], lengths) => {
    const read = await readBack(split(encode(pairs), lengths))
    expect(sortedJson(read)).toBe(sortedJson(value))
  })
})

/** Jest's own comparison takes a key named `constructor` or `length` for more than data. */
function sortedJson(value) {
  const byKey = ([a], [b]) => (a < b ? -1 : 1)
  return JSON.stringify(value, (_, item) =>
    typeof item === 'object' && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(byKey))
      : item,
  )
}

it('reads back any flat names and values', () => {
  const name = fc.oneof(text, fc.constantFrom('a', 'toString')).filter((each) => !isReserved(each))
  return check([fc.array(fc.tuple(name, text), { minLength: 1 }), cuts], async (pairs, lengths) => {
    const read = await readBack(split(encode(pairs), lengths), { nested: false })
    const sent = new URLSearchParams(pairs)
    expect(Object.keys(read).sort()).toEqual([...new Set(sent.keys())].sort())
    for (const [name, values] of Object.entries(read)) {
      expect([values].flat()).toEqual(sent.getAll(name))
    }
  })
})

const leavesOf = (value) =>
  typeof value === 'string' ? [value] : Object.values(value).flatMap(leavesOf)

it('keeps every value or gives a 400, whatever the names', () => {
  const unit = fc.constantFrom('a', 'b', '0', '[1]', '[__proto__]', '[constructor]', ...BRACKETS)
  return check([fc.array(fc.string({ unit, maxLength: 4 }), { minLength: 1 })], async (names) => {
    const pairs = names.map((name, index) => [name, `value ${index}`])
    const outcome = await readBack([encode(pairs)]).catch(asRefusal)
    if (outcome.refused) expect(outcome.refused).toBe('entity.parse.failed')
    else expect(leavesOf(outcome).sort()).toEqual(pairs.map(([, value]) => value).sort())
    expect(Object.keys(Object.prototype)).toEqual([])
  })
})

it('gives a value or a 4xx for any mutation, and the same however it is split', () => {
  const edits = mutations(['&', '=', '%', '%ff', '\0', '\xff', '&_charset_=', ...BRACKETS])
  return check([tree, edits, cuts], async (value, changes, lengths) => {
    const body = mutate(encode(pairsOf(value)), changes)
    const whole = await readBack(split(body, [body.length])).catch(asRefusal)
    const inChunks = await readBack(split(body, lengths)).catch(asRefusal)
    expect(sortedJson(inChunks)).toBe(sortedJson(whole))
  })
})
