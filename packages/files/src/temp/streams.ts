import type { ReadStream } from 'node:fs'
import type { Readable } from 'node:stream'
import { hasReader } from '@bodycap/core/internal'

const CHECK_EVERY_MS = 1000
const CHECKS_OF_PATIENCE = 300

/**
 * Closes a stream of a deleted file once nothing reads it, or its reader has stalled for five
 * minutes. Its descriptor would otherwise hold the disk space for good.
 */
export function closeWhenAbandoned(stream: ReadStream): void {
  let lastSeen = stream.bytesRead
  let stalledChecks = 0
  const timer = setInterval(() => {
    stalledChecks = stream.bytesRead === lastSeen ? stalledChecks + 1 : 0
    lastSeen = stream.bytesRead
    if (stalledChecks > (hasReader(stream) ? CHECKS_OF_PATIENCE : 0)) stream.destroy()
  }, CHECK_EVERY_MS).unref()
  stream.once('close', () => clearInterval(timer))
}

/** A web stream of the kind that `Blob.stream()` gives, which also fills a reader's own buffer. */
export function toByteStream(source: Readable): ReadableStream<Uint8Array> {
  const chunks: AsyncIterator<Buffer> = source[Symbol.asyncIterator]()
  // Until the first pull, an error has nowhere to go. The iterator still reports it.
  source.on('error', () => {})
  return new ReadableStream({
    type: 'bytes',
    async pull(controller) {
      const { done, value } = await chunks.next()
      // A copy, as the stream takes over the whole buffer, which a chunk may share with others.
      if (!done) return controller.enqueue(new Uint8Array(value))
      controller.close()
      controller.byobRequest?.respond(0)
    },
    cancel: () => void source.destroy(),
  })
}

export async function toArrayBuffer(source: Readable): Promise<ArrayBuffer> {
  const chunks: Buffer[] = await source.toArray()
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0))
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes.buffer
}
