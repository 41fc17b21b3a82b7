import { TextDecoder } from 'node:util'
import {
  ASCII,
  type Charset,
  EUC_KR,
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

export { type Charset, UTF_8 }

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

/** Where Node's decoder of that name would garble text. */
const IN_PLACE_OF_NODES = new Map([
  ['utf-8', UTF_8],
  ['windows-1252', WINDOWS_1252],
  ['euc-kr', EUC_KR],
  ['gbk', viaTextDecoder('gb18030')],
])

export function findCharset(label: string): Charset | undefined {
  const lower = label.trim().toLowerCase()
  const bare = lower.replace(/[^a-z\d]/g, '')
  return (
    BY_LABEL.get(bare) ??
    standardCharset(STANDARD_LABELS.get(bare) ?? lower) ??
    standardCharset(bare.replace(/^(?:windows|win)(?=\d)/, 'cp'))
  )
}

function standardCharset(label: string): Charset | undefined {
  try {
    const { encoding } = new TextDecoder(label)
    return IN_PLACE_OF_NODES.get(encoding) ?? viaTextDecoder(encoding)
  } catch {
    return undefined
  }
}
