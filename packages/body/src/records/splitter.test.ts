import fc from 'fast-check'
import { Splitter } from './splitter'

const options = { seed: 20_190, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) }
const cuts = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 })
const awkward = fc.string({ unit: fc.constantFrom(...'"\\[]{},: \né😀') })
const value = fc.oneof(fc.jsonValue({ maxDepth: 3 }), awkward, fc.dictionary(awkward, awkward))
const values = fc.array(value, { maxLength: 5 })
const indent = fc.constantFrom(0, 2, '\t')

function recordsOf(layout, text, lengths = [1], bytes = 1e6) {
  const splitter = new Splitter(layout, { name: 'record', bytes, origin: undefined })
  const body = Buffer.from(text)
  const found = []
  for (let at = 0, turn = 0; at < body.length; turn++) {
    const end = at + lengths[turn % lengths.length]
    found.push(...splitter.split(body.subarray(at, end)))
    at = end
  }
  return [...found, ...splitter.finish()].map(String)
}

const parsed = (...input) => recordsOf(...input).map((text) => JSON.parse(text))

function attempt(work) {
  try {
    return work()
  } catch {
    return 'refused'
  }
}

it('finds each line, however it is printed and cut', () => {
  const gap = fc.constantFrom('\n', '\r\n', ' \n\n\t')
  const property = fc.property(values, indent, gap, cuts, (list, space, between, lengths) => {
    const lines = list.map((one) => JSON.stringify(one, null, space))
    expect(recordsOf('lines', lines.join(between), lengths)).toEqual(lines)
  })
  fc.assert(property, options)
})

it('takes just the arrays that JSON.parse takes, damaged or not', () => {
  const edit = fc.tuple(fc.noBias(fc.nat(999)), fc.nat(2), fc.constantFrom('', ...'"\\[]{},: \n1'))
  const edits = fc.array(edit, { maxLength: 2 })
  const property = fc.property(values, indent, edits, cuts, (list, space, changes, lengths) => {
    const characters = [...JSON.stringify(list, null, space)]
    for (const [at, gone, added] of changes)
      characters.splice(at % (characters.length + 1), gone, added)
    const text = characters.join('')
    const whole = attempt(() => JSON.parse(text))
    const expected = Array.isArray(whole) ? whole : 'refused'
    expect(attempt(() => parsed('array', text, lengths))).toEqual(expected)
  })
  fc.assert(property, options)
})

it.each([
  ['{"a":1', '{"a":1\n{'],
  ['{"a":"b', '{"a":"b\n'],
  ['{"a":', '{"a":\n{}\n{'],
])('ends the broken line %s soon', (line, record) => {
  const splitter = new Splitter('lines', { name: 'record', bytes: 1000, origin: undefined })
  const [first] = splitter.split(Buffer.from(line + '\n{}'.repeat(9)))
  expect(String(first)).toBe(record)
})

it('counts no space around a record against its limit', () => {
  expect(recordsOf('lines', '  [12]  \r\n1234\r\n', [1], 4)).toEqual(['[12]', '1234'])
  expect(() => recordsOf('array', '[1, 12345]', [1], 4)).toThrow(/record \[1\] is over/)
})
