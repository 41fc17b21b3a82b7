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

const REPLACEMENT = '\ufffd'

/** The encodings in which U+FFFD may be a character that was sent. */
const HAS_REPLACEMENT = /^(?:utf-|gb)/

export function viaTextDecoder(name: string, Decoder = TextDecoder): Charset {
  const create = (fatal: boolean) => new Decoder(name, { fatal, ignoreBOM: true })
  let shared: TextDecoder | undefined

  function isValid(bytes: Buffer, stream: boolean | undefined): boolean {
    try {
      create(true).decode(bytes, { stream })
      return true
    } catch {
      return false
    }
  }

  return {
    name,
    isWide: name.startsWith('utf-16'),
    // A decoder and an exception each cost far more than a short text, so both are avoided.
    decode(bytes, { lossy, cut }) {
      shared ??= create(false)
      const text = cut ? create(false).decode(bytes, { stream: true }) : shared.decode(bytes)
      if (lossy || !text.includes(REPLACEMENT)) return text
      return HAS_REPLACEMENT.test(name) && isValid(bytes, cut) ? text : undefined
    },
  }
}

const cutUtf8 = viaTextDecoder('utf-8')
export const UTF_8: Charset = {
  name: 'utf-8',
  decode(bytes, leniency) {
    if (leniency.cut) return cutUtf8.decode(bytes, leniency)
    const text = bytes.toString()
    return leniency.lossy || !text.includes(REPLACEMENT) || isUtf8(bytes) ? text : undefined
  },
}

export const ASCII: Charset = {
  name: 'us-ascii',
  decode: (bytes, { lossy }) =>
    lossy || isAscii(bytes)
      ? bytes.toString('latin1').replace(/[\x80-\xff]/g, REPLACEMENT)
      : undefined,
}

const WINDOWS_80_TO_9F = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** The last resort for a name, so it needs no library. Node's own misreads 32 of its bytes. */
export const WINDOWS_1252: Charset = {
  name: 'windows-1252',
  decode(bytes) {
    const latin1 = bytes.toString('latin1')
    if (!/[\x80-\x9f]/.test(latin1)) return latin1
    const units = Buffer.from(latin1, 'utf16le')
    for (let at = 0; at < bytes.length; at++) {
      const index = (bytes[at] as number) - 0x80
      if (index >= 0 && index < 32) units.writeUInt16LE(WINDOWS_80_TO_9F.charCodeAt(index), 2 * at)
    }
    return units.toString('utf16le')
  },
}

function utf32(name: string, read: 'readUInt32LE' | 'readUInt32BE'): Charset {
  return {
    name,
    isWide: true,
    decode(bytes, { lossy, cut }) {
      const characters: string[] = []
      for (let at = 0; at < bytes.length; at += 4) {
        const isWhole = at + 4 <= bytes.length
        if (!isWhole && cut) break
        const point = isWhole ? bytes[read](at) : Number.POSITIVE_INFINITY
        const isValid = point < 0xd800 || (point > 0xdfff && point <= 0x10ffff)
        if (!isValid && !lossy) return undefined
        characters.push(isValid ? String.fromCodePoint(point) : REPLACEMENT)
      }
      return characters.join('')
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
