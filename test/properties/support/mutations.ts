import fc from 'fast-check'

/** A few edits to a body, each of which removes, inserts or repeats bytes, or cuts it off. */
export function mutations(tokens) {
  const inserted = fc.oneof(
    fc.constantFrom('', ...tokens).map((token) => Buffer.from(token, 'latin1')),
    fc.uint8Array({ maxLength: 3 }),
    fc.record({ from: fc.noBias(fc.nat(9999)), length: fc.nat(120) }),
  )
  const removed = fc.constantFrom(0, 0, 0, 1, 1, 2, 7, 40, Number.POSITIVE_INFINITY)
  const edit = fc.record({ at: fc.noBias(fc.nat(9999)), removed, inserted })
  return fc.array(edit, { minLength: 1, maxLength: 3 })
}

export function mutate(original, edits) {
  return edits.reduce((bytes, { at, removed, inserted }) => {
    const start = at % (bytes.length + 1)
    const from = inserted.from % (bytes.length + 1)
    const added = 'from' in inserted ? bytes.subarray(from, from + inserted.length) : inserted
    return Buffer.concat([bytes.subarray(0, start), added, bytes.subarray(start + removed)])
  }, original)
}

/** Text that is rich in the given tokens, among any other characters. */
export function textWith(tokens, constraints) {
  const anyCharacter = fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })
  const ascii = fc.string({ minLength: 1, maxLength: 3 })
  const unit = fc.oneof(fc.constantFrom(...tokens), ascii, anyCharacter)
  return fc.string({ unit, ...constraints })
}
