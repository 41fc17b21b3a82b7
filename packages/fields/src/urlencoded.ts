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
  /** Follow the URL Standard to the letter: a byte order mark and `_charset_` are plain data. */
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
  const isWide = charset && /^utf-(?:16|32)/.test(charset.name)
  if (isWide || (!settings.literal && (byteOrderMark(body) || body[0] === 0 || body[1] === 0))) {
    bytes = Buffer.from(decodeDocument(body, charset, settings))
    charset = UTF_8
  }
  const fields = split(bytes.toString('latin1'), settings.maxFields)
  const label = settings.literal ? undefined : fields.find(([name]) => name === CHARSET_FIELD)?.[1]
  charset ??= label ? charsetNamed(label, CHARSET_FIELD) : fallbackCharset(settings)

  for (const field of fields) {
    field[0] = decodeComponent(field[0], charset, settings)
    field[1] = decodeComponent(field[1], charset, settings, field[0])
  }
  return fields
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
