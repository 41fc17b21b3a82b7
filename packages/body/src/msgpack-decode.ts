import { isRecord } from '@bodycap/core/internal'
import { BodyError, malformed, quote } from '@bodycap/errors'
import { decode, decodeTimestampToTimeSpec, EXT_TIMESTAMP, ExtensionCodec } from '@msgpack/msgpack'
import { scanMsgpack } from './msgpack-scan'

const extensionCodec = new ExtensionCodec()
extensionCodec.register({ type: EXT_TIMESTAMP, encode: () => null, decode: toDate })

/** A `Date` ends at milliseconds, so the whole fraction of the second goes beside it. */
function toDate(data: Uint8Array): Date {
  const { sec, nsec } = decodeTimestampToTimeSpec(data)
  const date = new Date(sec * 1000 + Math.floor(nsec / 1e6))
  if (Number.isNaN(date.getTime()) || nsec >= 1e9) throw new Error('a timestamp is out of range')
  return Object.defineProperty(date, 'nanoseconds', { value: nsec })
}

function mapKeyConverter(key: unknown): string {
  if (['string', 'number', 'bigint'].includes(typeof key)) return String(key)
  throw new Error('a map key is neither text nor a number')
}

export function decodeMsgpack(bytes: Buffer, maxDepth: number, field?: string): unknown {
  const what = field === undefined ? 'The body' : `The field ${quote(field)}`
  const texts = scanMsgpack(bytes, maxDepth, what, field)
  // The decoder drops a U+FEFF that starts a long text, so then it must leave texts as bytes.
  const rawStrings = texts.some((at) => bytes[at] === 0xef && bytes[at + 1] === 0xbb)
  const rawTexts = new Set(rawStrings ? texts : [])
  const isRawText = (item: unknown) =>
    Buffer.isBuffer(item) && rawTexts.has(item.byteOffset - bytes.byteOffset)
  try {
    const options = { extensionCodec, mapKeyConverter, rawStrings, useBigInt64: true }
    return settle(decode(bytes, options), isRawText)
  } catch (cause) {
    if (cause instanceof BodyError) throw cause
    const reason = (cause as Error).message
    throw malformed(`${what} is not valid MessagePack: ${reason}`, { field, cause })
  }
}

/** Decodes raw texts, and leaves an integer a `bigint` only if a number would lose digits. */
function settle(value: unknown, isRawText: (item: unknown) => boolean): unknown {
  const root = { value }
  const pending: Record<string, unknown>[] = [root]
  for (const container of pending) {
    for (const key of Array.isArray(container) ? container.keys() : Object.keys(container)) {
      const item = container[key]
      if (typeof item === 'bigint' && Number.isSafeInteger(Number(item))) {
        container[key] = Number(item)
      } else if (isRawText(item)) {
        container[key] = String(item)
      } else if (Array.isArray(item) || isRecord(item)) {
        pending.push(item as Record<string, unknown>)
      }
    }
  }
  return root.value
}
