import { tooMany } from '@bodycap/errors'

type Pair = [name: string, value: string, isBare?: boolean]

export interface Pairs {
  /** With escapes undone, and a byte in each character. */
  fields: Pair[]
  /** The bytes of the names (0) and values (1) that are not plain ASCII, and so need a charset. */
  undecoded: { field: Pair; side: 0 | 1; bytes: Buffer }[]
}

const ESCAPE = 0x1b
const SPACE = 0x20
const PERCENT = 0x25
const AMPERSAND = 0x26
const PLUS = 0x2b
const EQUALS = 0x3d

const HEX_DIGITS = new Int8Array(256).map((_, byte) => {
  const digit = Number.parseInt(String.fromCharCode(byte), 16)
  return Number.isNaN(digit) ? -1 : digit
})

/** The byte that the `%XX` at `at` stands for. Negative if no two hex digits follow. */
function escapedByte(bytes: Buffer, at: number): number {
  if (at + 2 >= bytes.length) return -1
  const high = HEX_DIGITS[bytes[at + 1] as number] as number
  return (high << 4) | (HEX_DIGITS[bytes[at + 2] as number] as number)
}

/** The bytes that stand for themselves in any charset. ISO-2022-JP leaves ASCII by an escape. */
const IS_PLAIN = new Uint8Array(256).fill(1, 0, 0x80)
for (const byte of [ESCAPE, PERCENT, AMPERSAND, PLUS, EQUALS]) IS_PLAIN[byte] = 0

/** Cuts `a=1&b=2` into pairs. One pass unescapes it all, and one string is made of the result. */
export function splitPairs(body: Buffer, maxFields: number): Pairs {
  const { length } = body
  const bytes = Buffer.allocUnsafe(length)
  const spans: { start: number; equals: number; end: number; firstOdd: number }[] = []
  let end = 0
  for (let at = 0; at < length; at++) {
    if (body[at] === AMPERSAND) continue
    if (spans.length === maxFields) throw tooMany('fields', maxFields)
    const start = end
    let equals = -1
    let firstOdd = -1
    for (; at < length; at++) {
      let byte = body[at] as number
      if (IS_PLAIN[byte] === 0) {
        if (byte === AMPERSAND) break
        if (byte === EQUALS && equals < 0) {
          equals = end
          continue
        }
        const escaped = byte === PERCENT ? escapedByte(body, at) : -1
        if (escaped >= 0) {
          byte = escaped
          at += 2
        } else if (byte === PLUS) byte = SPACE
        if (firstOdd < 0 && (byte > 0x7f || byte === ESCAPE)) firstOdd = end
      }
      bytes[end++] = byte
    }
    spans.push({ start, equals, end, firstOdd })
  }

  const text = bytes.toString('latin1', 0, end)
  const undecoded: Pairs['undecoded'] = []
  const fields = spans.map(({ start, equals, end, firstOdd }) => {
    const middle = equals < 0 ? end : equals
    const field: Pair = [text.slice(start, middle), text.slice(middle, end)]
    if (equals < 0) field.push(true)
    if (firstOdd < 0) return field
    if (firstOdd < middle) undecoded.push({ field, side: 0, bytes: bytes.subarray(start, middle) })
    undecoded.push({ field, side: 1, bytes: bytes.subarray(middle, end) })
    return field
  })
  return { fields, undecoded }
}
