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
  /** UTF-16 or UTF-32, in which even ASCII takes more than a byte. */
  readonly isWide?: boolean
  /** Gives `undefined` for bytes that are not valid. A byte order mark is kept. */
  decode(bytes: Buffer, leniency: Leniency): string | undefined
}

export function viaTextDecoder(name: string): Charset {
  return {
    name,
    isWide: name.startsWith('utf-16'),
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
    const text = bytes.toString()
    return !text.includes('\ufffd') || isUtf8(bytes) ? text : slowUtf8.decode(bytes, leniency)
  },
}

export const ASCII: Charset = {
  name: 'us-ascii',
  decode: (bytes, { lossy }) =>
    lossy || isAscii(bytes)
      ? bytes.toString('latin1').replace(/[\x80-\xff]/g, '\ufffd')
      : undefined,
}

const C1_CONTROLS = /[\x80-\x9f]/g

// Node's own decoder reads these 32 bytes as control characters.
const WINDOWS_80_TO_9F = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'
export const WINDOWS_1252: Charset = {
  name: 'windows-1252',
  decode: (bytes) =>
    bytes
      .toString('latin1')
      .replace(C1_CONTROLS, (char) => WINDOWS_80_TO_9F.charAt(char.charCodeAt(0) - 0x80)),
}

function utf32(name: string, read: 'readUInt32LE' | 'readUInt32BE'): Charset {
  return {
    name,
    isWide: true,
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

/** Without a byte order mark it is little-endian, as .NET writes it, unless it is plainly not. */
export const UTF_16: Charset = {
  name: 'utf-16',
  isWide: true,
  decode(bytes, leniency) {
    const start = bytes.subarray(0, 256)
    const bigEndianLatin = start.filter((byte, at) => at % 2 === 0 && byte === 0).length
    return (bigEndianLatin > start.length / 4 ? UTF_16BE : UTF_16LE).decode(bytes, leniency)
  },
}

/** Hardly any text is valid in both byte orders. */
export const UTF_32: Charset = {
  name: 'utf-32',
  isWide: true,
  decode(bytes, leniency) {
    const isLittle = UTF_32LE.decode(bytes.subarray(0, 256), { cut: true }) !== undefined
    return (isLittle || bytes[0] !== 0 ? UTF_32LE : UTF_32BE).decode(bytes, leniency)
  },
}

/** Node lacks the syllables that Windows adds, and reads their first byte as a control character. */
export const EUC_KR: Charset = {
  name: 'euc-kr',
  decode(bytes, leniency) {
    const text = viaTextDecoder('euc-kr').decode(bytes, leniency)
    const marked = text?.replace(C1_CONTROLS, '\ufffd')
    return leniency.lossy || marked === text ? marked : undefined
  },
}
