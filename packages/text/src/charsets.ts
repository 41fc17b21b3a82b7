import {
  ASCII,
  type Charset,
  UTF_8,
  UTF_16,
  UTF_16BE,
  UTF_16LE,
  UTF_32,
  UTF_32BE,
  UTF_32LE,
  viaTextDecoder,
  WINDOWS_1252,
} from './decoders'
import { standard } from './standard'

/** By label, in lower case and without punctuation. */
const BY_LABEL = new Map<string, Charset>([
  ['utf8', UTF_8],
  ['utf8sig', UTF_8],
  ['utf8mb4', UTF_8],
  ['cp65001', UTF_8],
  ['ascii', ASCII],
  ['usascii', ASCII],
  ['latin1', WINDOWS_1252],
  ['iso88591', WINDOWS_1252],
  ['utf16', UTF_16],
  ['utf16le', UTF_16LE],
  ['utf16be', UTF_16BE],
  ['utf32', UTF_32],
  ['utf32le', UTF_32LE],
  ['utf32be', UTF_32BE],
])

/** Names that Windows, Java and Python use, and that the Encoding Standard lacks. */
const STANDARD_LABELS = new Map([
  ['cp874', 'windows-874'],
  ['cp932', 'shift_jis'],
  ['shiftjis', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['ms949', 'euc-kr'],
  ['cp950', 'big5'],
  ['eucjp', 'euc-jp'],
  ['euckr', 'euc-kr'],
])

/** By the standard's name, each made on first need. */
const BY_NAME = new Map([UTF_8, UTF_16LE, UTF_16BE, WINDOWS_1252].map((one) => [one.name, one]))

export function findCharset(label: string): Charset | undefined {
  const lower = label.trim().toLowerCase()
  const bare = lower.replace(/[^a-z\d]+/g, '')
  return (
    BY_LABEL.get(bare) ??
    standardCharset(STANDARD_LABELS.get(bare) ?? lower) ??
    standardCharset(bare.replace(/^(?:windows|win)(?=\d)/, 'cp').replace(/^iso8859/, 'iso-8859-'))
  )
}

function standardCharset(label: string): Charset | undefined {
  const { normalizeEncoding, TextDecoder } = standard()
  const name = normalizeEncoding(label)
  // These two are devices of browsers, and no charset that text is written in.
  if (!name || name === 'replacement' || name === 'x-user-defined') return undefined
  if (!BY_NAME.has(name)) BY_NAME.set(name, viaTextDecoder(name, TextDecoder))
  return BY_NAME.get(name)
}
