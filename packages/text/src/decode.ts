import { BodyError, malformed, quote } from '@bodycap/errors'
import { aBoolean, rule } from '@bodycap/limits'
import { findCharset } from './charsets'
import {
  type Charset,
  type Leniency,
  UTF_8,
  UTF_16BE,
  UTF_16LE,
  UTF_32BE,
  UTF_32LE,
} from './decoders'
import type { HeaderValue } from './header-value'

export interface CharsetOptions {
  /** Put U+FFFD in place of invalid bytes. Default: they are a 400 `charset.invalid`. */
  lossy?: boolean
  /** The charset of text that declares none. Default `'utf-8'`. */
  defaultCharset?: string
}

export const CHARSET_RULES = {
  lossy: aBoolean,
  defaultCharset: rule(
    "a known charset such as 'utf-8'",
    (value) => typeof value === 'string' && findCharset(value) !== undefined,
  ),
}

/** The charset of a label from a client; an unknown one is a 415. */
export function charsetNamed(label: string, field?: string): Charset {
  const charset = findCharset(label)
  if (charset) return charset
  throw new BodyError('charset.unsupported', `The charset ${quote(label)} is not supported`, {
    field,
  })
}

export function declaredCharset(type: HeaderValue, field?: string): Charset | undefined {
  if (type.fault) throw malformed(`The Content-Type is malformed: ${type.fault}`, { field })
  // A header that was set again with another type reads "utf-8, text/plain".
  const label = type.params.get('charset')?.split(',', 1)[0]
  return label ? charsetNamed(label, field) : undefined
}

export function fallbackCharset({ defaultCharset }: CharsetOptions): Charset {
  return defaultCharset ? charsetNamed(defaultCharset) : UTF_8
}

/** Decodes bytes as they are. Invalid ones are a 400. */
export function decodeBytes(
  bytes: Buffer,
  charset: Charset,
  leniency: Leniency,
  field?: string,
): string {
  const text = charset.decode(bytes, leniency)
  if (text !== undefined) return text
  const what = field === undefined ? 'The body' : `The field ${quote(field)}`
  throw new BodyError(
    'charset.invalid',
    `${what} is not valid ${charset.name}. Declare the charset that it is really in`,
    { field },
  )
}

const BYTE_ORDER_MARKS: [mark: number[], charset: Charset][] = [
  [[0xef, 0xbb, 0xbf], UTF_8],
  [[0xff, 0xfe, 0, 0], UTF_32LE],
  [[0, 0, 0xfe, 0xff], UTF_32BE],
  [[0xff, 0xfe], UTF_16LE],
  [[0xfe, 0xff], UTF_16BE],
]

export function byteOrderMark(bytes: Buffer): { charset: Charset; length: number } | undefined {
  const first = bytes[0] ?? 1
  if (first > 0 && first < 0xef) return undefined
  const found = BYTE_ORDER_MARKS.find(([mark]) => mark.every((byte, at) => bytes[at] === byte))
  return found && { charset: found[1], length: found[0].length }
}

/** Decodes a whole document. A byte order mark overrules the declared charset, and is dropped. */
export function decodeDocument(
  bytes: Buffer,
  declared: Charset | undefined,
  options: CharsetOptions & Leniency,
  field?: string,
): string {
  const mark = byteOrderMark(bytes)
  if (mark) return decodeBytes(bytes.subarray(mark.length), mark.charset, options, field)
  const charset = declared ?? fallbackCharset(options)
  if (!declared && charset === UTF_8 && !options.lossy && looksWide(bytes)) {
    throw new BodyError(
      'charset.invalid',
      'The text looks like UTF-16 or UTF-32, but has neither a charset nor a byte order mark',
      { field },
    )
  }
  return decodeBytes(bytes, charset, options, field)
}

/** Where the zeros are in the first four bytes of UTF-16 and UTF-32 text that starts in Latin. */
const WIDE_STARTS = new Set(['x0x0', '0x0x', 'x000', '000x'])

/** ASCII in UTF-16 is also valid UTF-8, and would be read with a NUL beside each letter. */
function looksWide(bytes: Buffer): boolean {
  if (bytes[0] !== 0 && bytes[1] !== 0) return false
  return WIDE_STARTS.has(Array.from(bytes.subarray(0, 4), (byte) => (byte ? 'x' : '0')).join(''))
}
