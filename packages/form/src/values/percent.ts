import { blameText } from '@bodycap/schema/internal'
import { percentDecode as toBytes } from '@bodycap/text'
import { UriError } from './uri-grammar'

const ESCAPES = /(?:%[\da-f]{2})+/gi
/** The escapes of one character, if they are UTF-8, or else a `%` on its own. */
const CHARACTER = /%[0-7][\da-f]|%[\da-f]{2}(?:%[89ab][\da-f]){0,3}|%/gi

export function percentEncode(text: string): string {
  const escaped = (char: string) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`
  return encodeURIComponent(text).replace(/[!'()*]/g, escaped)
}

export function percentDecode(text: string): string {
  return text.replace(CHARACTER, (escapes, offset: number) => {
    try {
      return decodeURIComponent(escapes)
    } catch {
      const reason = escapes === '%' ? 'A "%" lacks its two digits' : 'The bytes are not UTF-8'
      throw blameText(new UriError(reason, offset), text)
    }
  })
}

export function percentDecodeLossy(text: string): string {
  return text.replace(ESCAPES, (escapes) => toBytes(escapes).toString())
}
