import { randomUUID } from 'node:crypto'
import { Uuid } from './uuid'

const ID = '67e55044-10b1-426f-9247-bb680e5fe0c8'
const SIMPLE = '67e5504410b1426f9247bb680e5fe0c8'

it.each([ID, ID.toUpperCase(), SIMPLE, `{${ID}}`, `URN:UUID:${ID}`])('parses %s', (text) => {
  const id = Uuid.parse(text)
  expect([id.hyphenated, id.simple, id.urn]).toEqual([ID, SIMPLE, `urn:uuid:${ID}`])
  expect([`${id}`, JSON.stringify(id), Uuid.isValid(text)]).toEqual([ID, `"${ID}"`, true])
})

it.each(['', `${ID}\n`, ` ${ID}`, `{${ID}`, ID.replace('-', ''), ID.replace('6', 'g'), 7, null])(
  'refuses %j',
  (text) => {
    expect(() => Uuid.parse(text)).toThrow(SyntaxError)
    expect(Uuid.isValid(text)).toBe(false)
  },
)

it('gives its bytes and fields', () => {
  const id = Uuid.parse(ID)
  id.bytes.fill(0)
  expect(Buffer.from(id.bytes).toString('hex')).toBe(SIMPLE)
  expect(id.fields).toEqual([0x67e55044, 0x10b1, 0x426f, id.bytes.slice(8)])
  expect(Uuid.fromBytes(id.bytes)).toEqual(id)
  expect(() => Uuid.fromBytes(new Uint8Array(15))).toThrow('16 bytes')
})

it('gives its version and variant', () => {
  expect(Uuid.parse(randomUUID())).toMatchObject({ version: 4, variant: 'rfc9562', isNil: false })
  expect(Uuid.parse('0'.repeat(32))).toMatchObject({ version: 0, variant: 'ncs', isNil: true })
  const variants = [...'78bcde'].map((digit) => Uuid.parse(digit.repeat(32)).variant)
  expect(variants).toEqual(['ncs', 'rfc9562', 'rfc9562', 'microsoft', 'microsoft', 'future'])
})

it('compares', () => {
  const { NAMESPACE_DNS, NAMESPACE_URL, NAMESPACE_OID, NAMESPACE_X500 } = Uuid
  const sorted = [NAMESPACE_X500, NAMESPACE_URL, NAMESPACE_DNS, NAMESPACE_OID].sort(Uuid.compare)
  expect(sorted.map(String)).toEqual(
    [0, 1, 2, 4].map((digit) => `6ba7b81${digit}-9dad-11d1-80b4-00c04fd430c8`),
  )
  const id = Uuid.parse(ID)
  expect([SIMPLE, Uuid.parse(ID), Uuid.NIL, 'x'].map((other) => id.equals(other))).toEqual([
    true,
    true,
    false,
    false,
  ])
})

it('gives its little-endian bytes and fields', () => {
  const id = Uuid.parse('a1a2a3a4-b1b2-c1c2-d1d2-d3d4d5d6d7d8')
  expect(id.fieldsLE).toEqual([0xa4a3a2a1, 0xb2b1, 0xc2c1, id.bytes.slice(8)])
  expect(Buffer.from(id.bytesLE).toString('hex')).toBe('a4a3a2a1b2b1c2c1d1d2d3d4d5d6d7d8')
  expect(Uuid.fromBytesLE(id.bytesLE)).toEqual(id)
})

// The examples of RFC 9562, appendix A.
it.each([
  ['C232AB00-9414-11EC-B3C8-9F6BDECED846', '2022-02-22T19:22:22.000Z'],
  ['1EC9414C-232A-6B00-B3C8-9F6BDECED846', '2022-02-22T19:22:22.000Z'],
  ['017F22E2-79B0-7CC3-98C4-DC0C0C07398F', '2022-02-22T19:22:22.000Z'],
  ['00000000-0000-1000-8000-000000000000', '1582-10-15T00:00:00.000Z'],
  [ID, undefined],
])('dates %s as %s', (text, time) => {
  expect(Uuid.parse(text).timestamp?.toISOString()).toBe(time)
})
