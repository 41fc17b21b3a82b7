import { isAscii } from 'node:buffer'
import {
  type Charset,
  type CharsetOptions,
  decodeDocument,
  fallbackCharset,
  UTF_8,
} from '@bodycap/text'
import type { BytesSource } from './stream/source'

/** From this size, Node keeps ASCII text outside the heap, where it costs the collector nothing. */
const OFF_HEAP_TEXT = 1024 * 1024

/** A body as a document. A large one in ASCII, as most JSON is, needs no decoding. */
export function textOf(
  content: BytesSource,
  declared: Charset | undefined,
  options: CharsetOptions,
): string {
  const { chunks, cutBy } = content
  const isUtf8 = chunks.length > 1 && (declared ?? fallbackCharset(options)) === UTF_8
  // With a NUL, it may be UTF-16.
  if (!isUtf8 || !chunks.every((chunk) => isAscii(chunk) && !chunk.includes(0))) {
    return decodeDocument(content.bytes, declared, cutBy ? { ...options, cut: true } : options)
  }
  if (content.size >= OFF_HEAP_TEXT) return content.bytes.toString('latin1')
  return chunks.reduce((text, chunk) => text + chunk.toString('latin1'), '')
}
