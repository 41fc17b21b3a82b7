import { tooMany } from '@bodycap/errors'

type Pair = [name: string, value: string, isBare?: boolean]

export interface Pairs {
  /** With escapes undone, and a byte in each character. */
  fields: Pair[]
  /** The bytes of those that are not plain ASCII, and so need a charset. */
  undecoded: { field: Pair; name: Buffer; value: Buffer }[]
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

/** Cuts `a=1&b=2` into pairs. One pass unescapes it all, and one string is made of the result. */
export function splitPairs(body: Buffer, maxFields: number): Pairs {
  const bytes = Buffer.allocUnsafe(body.length)
  const spans: { start: number; middle: number; end: number; isAscii: boolean }[] = []
  let end = 0
  for (let at = 0; at < body.length; at++) {
    if (body[at] === AMPERSAND) continue
    if (spans.length === maxFields) throw tooMany('fields', maxFields)
    const start = end
    let middle = -1
    let isAscii = true
    for (; at < body.length; at++) {
      let byte = body[at] as number
      if (byte === AMPERSAND) break
      if (byte === EQUALS && middle < 0) {
        middle = end
        continue
      }
      if (byte === PLUS) byte = SPACE
      else if (byte === PERCENT) {
        const escaped = escapedByte(body, at)
        if (escaped >= 0) {
          byte = escaped
          at += 2
        }
      }
      // ISO-2022-JP leaves ASCII by an escape character.
      if (byte > 0x7f || byte === ESCAPE) isAscii = false
      bytes[end++] = byte
    }
    spans.push({ start, middle, end, isAscii })
  }

  const text = bytes.toString('latin1', 0, end)
  const undecoded: Pairs['undecoded'] = []
  const fields = spans.map(({ start, middle: equals, end, isAscii }) => {
    const middle = equals < 0 ? end : equals
    const field: Pair = [text.slice(start, middle), text.slice(middle, end)]
    if (equals < 0) field.push(true)
    if (isAscii) return field
    undecoded.push({
      field,
      name: bytes.subarray(start, middle),
      value: bytes.subarray(middle, end),
    })
    return field
  })
  return { fields, undecoded }
}
