import { decode, ExtData, ExtensionCodec, encode } from '@msgpack/msgpack'
import { msgpack } from 'bodycap'
import fc from 'fast-check'
import { asRefusal, check, cuts, readChunks, split } from './support/check'
import { mutate, mutations } from './support/mutations'

const text = fc.string({ unit: 'binary', maxLength: 40 })
const binary = fc.uint8Array({ maxLength: 20 }).map((bytes) => Buffer.from(bytes))
const key = fc.oneof(text, fc.nat(2000).map(String)).filter((one) => one !== '__proto__')
const { value: anyValue } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(fc.constantFrom(null, true, false, 'é'.repeat(200)), text, binary),
    fc.oneof(fc.maxSafeInteger(), fc.integer(), fc.double()).map((number) => number + 0),
    fc.date({ noInvalidDate: true }),
    fc.tuple(fc.nat(127), binary).map(([type, data]) => new ExtData(type, data)),
    fc.array(tie('value'), { maxLength: 18, size: 'medium' }),
    fc.dictionary(key, tie('value'), { maxKeys: 18, noNullPrototype: true }),
  ),
}))

const MARKERS = [
  '\xdd\xff\xff\xff\xff',
  '\xdf\0\0\0\x01',
  '\xdb\x7f\0\0\0',
  '\xc1',
  '\xd7\xff',
  '\x91',
]
const reader = msgpack()

// The library rounds a fraction of a millisecond differently.
const extensionCodec = new ExtensionCodec()
extensionCodec.register({ type: -1, encode: () => null, decode: () => expect.any(Date) })

async function read(bytes, lengths) {
  const { value, done } = await readChunks(reader, 'application/msgpack', split(bytes, lengths))
  done()
  return { value }
}

it('gives back what @msgpack/msgpack encoded', () =>
  check([anyValue, cuts], async (value, lengths) => {
    expect(await read(Buffer.from(encode(value)), lengths)).toEqual({ value })
  }))

it('refuses damaged bytes as a fault of the client, or reads them as @msgpack/msgpack does', () =>
  check([anyValue, mutations(MARKERS)], async (value, edits) => {
    const bytes = mutate(Buffer.from(encode(value)), edits)
    const outcome = await read(bytes, [bytes.length]).catch(asRefusal)
    if (outcome.refused) return
    // The library rounds an integer past 2^53, also in a key.
    if (bytes.includes(0xcf) || bytes.includes(0xd3)) return
    expect(outcome.value).toEqual(decode(bytes, { extensionCodec }))
  }))
