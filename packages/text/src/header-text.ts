// The ways in which clients spell a name in a header. Input holds a byte a character.

import { findCharset } from './charsets'
import { type Charset, UTF_8, WINDOWS_1252 } from './decoders'
import { percentDecode } from './percent'

const HAS_HIGH_BYTE = /[\x80-\xff]/
const BROWSER_ESCAPES = /%(?:22|0D|0A)/g
const EXTENDED_VALUE = /^([^']*)'[^']*'(.*)$/s
const BROKEN_ESCAPE = /%(?![\da-f]{2})/i
const ENCODED_WORD = /=\?([\w*-]+)\?([bq])\?([!->@-~]*)\?=/gi
const BASE64 = /^[a-z\d+/]*={0,2}$/i
const ONLY_ENCODED_WORDS = new RegExp(`^(?:${ENCODED_WORD.source}[ \\t]*)+$`, 'i')
/** Real names change their charset a few times at most, and each change costs a decoding. */
const MOST_RUNS = 8

/** UTF-8 if the bytes are that; otherwise the form's charset, or failing that Latin-1. */
export function decodeHeaderText(text: string, formCharset?: Charset): string {
  // This charset has no high bytes, so its text would pass for ASCII.
  if (formCharset?.name === 'iso-2022-jp' && text.includes('\x1b')) {
    return formCharset.decode(Buffer.from(text, 'latin1'), {}) ?? text
  }
  if (!HAS_HIGH_BYTE.test(text)) return text
  return decodeLeniently(Buffer.from(text, 'latin1'), formCharset)
}

function decodeLeniently(bytes: Buffer, formCharset?: Charset): string {
  const legacy = formCharset?.isWide ? undefined : formCharset
  return (
    UTF_8.decode(bytes, {}) ??
    legacy?.decode(bytes, {}) ??
    (WINDOWS_1252.decode(bytes, {}) as string)
  )
}

/** A parameter such as `filename`: from `filename*` or `filename*0` if sound, or else itself. */
export function textParam(
  params: ReadonlyMap<string, string>,
  name: string,
  formCharset?: Charset,
): string | undefined {
  const plain = params.get(name)
  const extended = params.get(`${name}*`) ?? joinContinuations(params, name)
  if (extended !== undefined) {
    const [match, label = '', encoded = extended] = EXTENDED_VALUE.exec(extended) ?? []
    const bytes = percentDecode(encoded)
    const text = findCharset(label || 'utf-8')?.decode(bytes, {})
    if (!plain) return text || decodeLeniently(bytes, formCharset)
    // A semicolon that was not escaped cuts an extended value short.
    const isBroken = !match || BROKEN_ESCAPE.test(encoded) || plain.startsWith(`${text};`)
    if (text && !isBroken) return text
  }
  if (plain === undefined) return undefined
  const text = decodeEncodedWords(plain) ?? decodeHeaderText(plain, formCharset)
  return text.includes('%') ? text.replace(BROWSER_ESCAPES, decodeURIComponent) : text
}

/** RFC 2231 splits a long value over `name*0`, `name*1` and so on. Gives one extended value. */
function joinContinuations(params: ReadonlyMap<string, string>, name: string): string | undefined {
  let joined: string | undefined
  for (let index = 0; ; index++) {
    const literal = params.get(`${name}*${index}`)?.replaceAll('%', '%25')
    const section = params.get(`${name}*${index}*`) ?? literal
    if (section === undefined) return joined
    joined = (joined ?? (literal === undefined ? '' : "''")) + section
  }
}

/** RFC 2047, as in `=?utf-8?B?w7EudHh0?=`. A name that only resembles it stays as it is. */
function decodeEncodedWords(text: string): string | undefined {
  if (!text.startsWith('=?') || !ONLY_ENCODED_WORDS.test(text)) return undefined
  // One character's bytes may be spread over two words.
  const runs: { label: string; chunks: Buffer[] }[] = []
  for (const [, tag = '', encoding = '', payload = ''] of text.matchAll(ENCODED_WORD)) {
    const label = tag.toLowerCase().replace(/\*.*/, '')
    if (runs.at(-1)?.label !== label) runs.push({ label, chunks: [] })
    if (runs.length > MOST_RUNS) return undefined
    const isBase64 = encoding.toLowerCase() === 'b'
    if (isBase64 && !BASE64.test(payload)) return undefined
    const bytes = isBase64
      ? Buffer.from(payload, 'base64')
      : percentDecode(payload.replaceAll('_', ' '), '=')
    runs.at(-1)?.chunks.push(bytes)
  }
  let decoded = ''
  for (const { label, chunks } of runs) {
    const run = findCharset(label)?.decode(Buffer.concat(chunks), {})
    if (run === undefined) return undefined
    decoded += run
  }
  return decoded
}
