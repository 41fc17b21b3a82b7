import {
  byteOrderMark,
  type Charset,
  type CharsetOptions,
  charsetNamed,
  decodeBytes,
  decodeDocument,
  fallbackCharset,
  UTF_8,
} from '@bodycap/text'
import { splitPairs } from './pairs'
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

/** Decodes an `application/x-www-form-urlencoded` body or a query string. */
export function parseUrlencoded(body: Buffer, settings: UrlencodedSettings): Field[] {
  let { charset } = settings
  let bytes = body
  const isMarked = byteOrderMark(body) || body[0] === 0 || body[1] === 0
  if (charset?.isWide ? isMarked || body.includes(0) : isMarked && !settings.literal) {
    bytes = Buffer.from(decodeDocument(body, charset, settings))
    charset = UTF_8
  }
  const trimmed = settings.literal ? bytes : withoutFinalLineBreaks(bytes)
  const { fields, undecoded } = splitPairs(trimmed, settings.maxFields)
  const label = settings.literal ? undefined : fields.find(([name]) => name === CHARSET_FIELD)?.[1]
  charset ??= label ? charsetNamed(label, CHARSET_FIELD) : fallbackCharset(settings)
  // A page in UTF-16 submits its forms in UTF-8.
  if (charset.isWide) charset = UTF_8

  for (const { field, side, bytes } of undecoded) {
    field[side] = decodeBytes(bytes, charset, settings, side === 0 ? undefined : field[0])
  }
  return fields
}

/** Encoders escape a line break, so a bare one is only the end of the file that was sent. */
function withoutFinalLineBreaks(bytes: Buffer): Buffer {
  let end = bytes.length
  for (let at = end - 1; at >= 0; at--) {
    const char = String.fromCharCode(bytes[at] as number)
    if (char === '\n' || char === '\r') end = at
    else if (char !== ' ' && char !== '\t') break
  }
  return end < bytes.length ? bytes.subarray(0, end) : bytes
}
