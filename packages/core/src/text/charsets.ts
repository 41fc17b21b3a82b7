import { isAscii, isUtf8 } from 'node:buffer'
import { TextDecoder } from 'node:util'

export interface Leniency {
  /** Put U+FFFD in place of invalid bytes. */
  lossy?: boolean
  /** The bytes were cut at a limit, so drop a last character that is not whole. */
  cut?: boolean
}

export interface Charset {
  readonly name: string
  /** Gives `undefined` for bytes that are not valid. A byte order mark is kept. */
  decode(bytes: Buffer, leniency: Leniency): string | undefined
}

function viaTextDecoder(name: string): Charset {
  return {
    name,
    decode(bytes, { lossy, cut }) {
      const decoder = new TextDecoder(name, { fatal: !lossy, ignoreBOM: true })
      try {
        return decoder.decode(bytes, { stream: cut })
      } catch {
        return undefined
      }
    },
  }
}

const slowUtf8 = viaTextDecoder('utf-8')
export const UTF_8: Charset = {
  name: 'utf-8',
  decode(bytes, leniency) {
    if (isAscii(bytes)) return bytes.toString('latin1')
    return isUtf8(bytes) ? bytes.toString() : slowUtf8.decode(bytes, leniency)
  },
}

const ASCII: Charset = {
  name: 'us-ascii',
  decode: (bytes, { lossy }) =>
    lossy || isAscii(bytes)
      ? bytes.toString('latin1').replace(/[\x80-\xff]/g, '\ufffd')
      : undefined,
}

// Node's own decoder reads these 32 bytes as control characters.
const WINDOWS_80_TO_9F = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'
const WINDOWS_1252: Charset = {
  name: 'windows-1252',
  decode: (bytes) =>
    bytes
      .toString('latin1')
      .replace(/[\x80-\x9f]/g, (char) => WINDOWS_80_TO_9F.charAt(char.charCodeAt(0) - 0x80)),
}

function utf32(name: string, read: 'readUInt32LE' | 'readUInt32BE'): Charset {
  return {
    name,
    decode(bytes, { lossy, cut }) {
      let text = ''
      for (let at = 0; at < bytes.length; at += 4) {
        const isWhole = at + 4 <= bytes.length
        if (!isWhole && cut) break
        const point = isWhole ? bytes[read](at) : Number.POSITIVE_INFINITY
        const isValid = point < 0xd800 || (point > 0xdfff && point <= 0x10ffff)
        if (!isValid && !lossy) return undefined
        text += isValid ? String.fromCodePoint(point) : '\ufffd'
      }
      return text
    },
  }
}

export const UTF_16LE = viaTextDecoder('utf-16le')
export const UTF_16BE = viaTextDecoder('utf-16be')
export const UTF_32LE = utf32('utf-32le', 'readUInt32LE')
export const UTF_32BE = utf32('utf-32be', 'readUInt32BE')

/** Without a byte order mark, a leading zero shows that the big end comes first. */
const eitherEndian = (name: string, little: Charset, big: Charset): Charset => ({
  name,
  decode: (bytes, leniency) => (bytes[0] === 0 ? big : little).decode(bytes, leniency),
})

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
  ['utf16', eitherEndian('utf-16', UTF_16LE, UTF_16BE)],
  ['utf16le', UTF_16LE],
  ['utf16be', UTF_16BE],
  ['utf32', eitherEndian('utf-32', UTF_32LE, UTF_32BE)],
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
  ['cp950', 'big5'],
  ['eucjp', 'euc-jp'],
  ['euckr', 'euc-kr'],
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
    return encoding === WINDOWS_1252.name ? WINDOWS_1252 : viaTextDecoder(encoding)
  } catch {
    return undefined
  }
}
