import { type Charset, findCharset } from '@bodycap/text'

const LATIN_1_LABEL = /^(?:iso[-_]?8859[-_]?1|latin-?1|l1|binary)$/i
const LATIN_1: Charset = { name: 'iso-8859-1', decode: (bytes) => bytes.toString('latin1') }

/** To the originals, Latin-1 is a character for each byte, and not another name of windows-1252. */
export function charsetOf(label: string): Charset | undefined {
  return LATIN_1_LABEL.test(label) ? LATIN_1 : findCharset(label)
}

/** Invalid bytes become U+FFFD, as they do in the originals. */
export function decodeLossy(bytes: Buffer, charset: Charset): string {
  return charset.decode(bytes, { lossy: true }) as string
}
