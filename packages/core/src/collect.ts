import { Buffered, type Cap } from './buffered'
import { ByteList } from './byte-list'
import { flow } from './flow'
import type { Reading } from './reading'
import { nextTick } from './schedule'
import { declaredLength } from './wire/request'

/** Reads a body into memory. A plain one that came with its headers is taken in one step. */
export function collect(reading: Reading, cap: Cap, format: string): Promise<Buffered> {
  if (!mayComeWhole(reading, cap)) return collectChunks(reading, cap, format)
  reading.claimStream()
  const { exchange } = reading
  const keep = (bytes: Buffer) => {
    exchange.size = bytes.length
    reading.memory.take(bytes.length)
    return new Buffered(format, [bytes], undefined)
  }
  // Node passes on the rest of a packet after the middleware has started, and before the next tick.
  return new Promise((resolve, reject) => {
    nextTick(() => {
      const collecting =
        exchange.wire.takeWhole()?.then(keep) ?? collectChunks(reading, cap, format)
      collecting.then(resolve, reject)
    })
  })
}

function mayComeWhole(reading: Reading, { limit }: Cap): boolean {
  const { req, wire } = reading.exchange
  const { signal, onProgress } = reading.plan.options
  const length = declaredLength(req)
  if (!length || length > limit.bytes || req.headers['content-encoding']) return false
  return !signal && !onProgress && !reading.isStreamGone && wire.isUntouched
}

async function collectChunks(reading: Reading, cap: Cap, format: string): Promise<Buffered> {
  const list = new ByteList()
  const { memory } = reading
  const cut = await flow(reading, cap, (chunk) => {
    memory.take(chunk.length)
    list.push(chunk)
  })
  return new Buffered(format, list.takeChunks(), cut && cap.limit)
}
