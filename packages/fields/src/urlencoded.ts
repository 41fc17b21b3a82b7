import type { CharsetOptions } from '@bodycap/core'
import {
  byteOrderMark,
  type Charset,
  charsetNamed,
  decodeBytes,
  decodeDocument,
  fallbackCharset,
  tooMany,
  UTF_8,
} from '@bodycap/core/internal'
import type { Field } from './tree'

export interface UrlencodedSettings extends CharsetOptions {
  /** The charset that the request declares. */
  charset?: Charset
  maxFields: number
  /** Follow the URL Standard to the letter: no byte order mark, `_charset_` or final line break. */
  literal?: boolean
}

/** The hidden input in which a browser reports the charset of a form. */
export const CHARSET_FIELD = '_charset_'

const NEEDS_DECODING = /[%+\x80-\xff]/
const HAS_HIGH_BYTE = /[\x80-\xff]/

/** Decodes an `application/x-www-form-urlencoded` body or a query string. */
export function parseUrlencoded(body: Buffer, settings: UrlencodedSettings): Field[] {
  let { charset } = settings
  let bytes = body
  const isMarked = byteOrderMark(body) || body[0] === 0 || body[1] === 0
  if (charset?.isWide ? isMarked || body.includes(0) : isMarked && !settings.literal) {
    bytes = Buffer.from(decodeDocument(body, charset, settings))
    charset = UTF_8
  }
  const text = bytes.toString('latin1')
  const fields = split(settings.literal ? text : withoutFinalLineBreaks(text), settings.maxFields)
  const label = settings.literal ? undefined : fields.find(([name]) => name === CHARSET_FIELD)?.[1]
  charset ??= label
    ? charsetNamed(percentDecode(label).toString('latin1'), CHARSET_FIELD)
    : fallbackCharset(settings)
  // A page in UTF-16 submits its forms in UTF-8.
  if (charset.isWide) charset = UTF_8

  for (const field of fields) {
    field[0] = decodeComponent(field[0], charset, settings)
    field[1] = decodeComponent(field[1], charset, settings, field[0])
  }
  return fields
}

/** Encoders escape a line break, so a bare one is only the end of the file that was sent. */
function withoutFinalLineBreaks(text: string): string {
  let end = text.length
  for (let at = end - 1; at >= 0 && ' \t\r\n'.includes(text.charAt(at)); at--) {
    if (text[at] === '\n' || text[at] === '\r') end = at
  }
  return text.slice(0, end)
}

function split(text: string, maxFields: number): [string, string][] {
  const fields: [string, string][] = []
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf('&', start)
    if (end < 0) end = text.length
    if (end === start) continue
    if (fields.length === maxFields) throw tooMany('fields', maxFields)
    const pair = text.slice(start, end)
    const equals = pair.indexOf('=')
    fields.push(equals < 0 ? [pair, ''] : [pair.slice(0, equals), pair.slice(equals + 1)])
  }
  return fields
}

/** `encoded` holds one byte in each character. */
function decodeComponent(
  encoded: string,
  charset: Charset,
  options: CharsetOptions,
  field?: string,
): string {
  if (!NEEDS_DECODING.test(encoded)) return encoded
  const spaced = encoded.replaceAll('+', ' ')
  if (charset === UTF_8 && !HAS_HIGH_BYTE.test(spaced)) {
    try {
      return decodeURIComponent(spaced)
    } catch {
      // A stray `%`, or bytes that are not UTF-8: the slower way tells which.
    }
  }
  return decodeBytes(percentDecode(spaced), charset, options, field)
}

/** Undoes each `%XX`, and leaves any other `%` as typed. `encoded` holds a byte a character. */
export function percentDecode(encoded: string): Buffer {
  const toByte = (_: string, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))
  return Buffer.from(encoded.replace(/%([\da-f]{2})/gi, toByte), 'latin1')
}
