import fc from 'fast-check'
import { parseAnyHead, parsePartHead } from './part-head'

function outcomeOf(parse, head) {
  try {
    return parse(head)
  } catch (error) {
    return error.message
  }
}

it('reads a head by its shortcut just as it does the long way', () => {
  const awkward = fc.constantFrom('%22', '\\', '"', ';', ' ', '; name=', '=?utf-8?q?a?=', '\xe9')
  const text = fc.string({ unit: fc.oneof(fc.string({ maxLength: 2 }), awkward), maxLength: 3 })
  const property = fc.property(text, fc.option(text), fc.option(text), (name, filename, type) => {
    const head =
      `\r\nContent-Disposition: form-data; name="${name}"` +
      (filename === null ? '' : `; filename="${filename}"`) +
      (type === null ? '' : `\r\nContent-Type: ${type}`)
    expect(outcomeOf(parsePartHead, head)).toEqual(outcomeOf(parseAnyHead, head))
  })
  fc.assert(property, { seed: 1, numRuns: 3000 })
})
