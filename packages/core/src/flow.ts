// Builds the chain from the wire through the caps and inflaters, and runs a body through it.

import { tooLarge } from '@bodycap/errors'
import type { Limit } from '@bodycap/limits/internal'
import type { Cap } from './buffered'
import type { Reading } from './reading'
import { codingsOf, inflated, isStillEncoded } from './wire/inflate'
import { declaredLength } from './wire/request'
import { type Consumer, Cut, capped, fromBytes, type Source } from './wire/source'
import { calledOff } from './wire/wait'

/** Resolves to a `Cut` if the flow stopped short. */
export async function flow(
  reading: Reading,
  cap: Cap,
  consume: Consumer,
): Promise<Cut | undefined> {
  const { exchange } = reading
  const length = declaredLength(exchange.req)
  const source = sourceOf(reading, cap.limit, length, cap.capped ? 0 : (length ?? 0))
  exchange.size = 0
  try {
    await source((chunk) => {
      exchange.size += chunk.length
      return consume(chunk)
    })
    return undefined
  } catch (error) {
    if (!(error instanceof Cut)) throw error
    if (error.limit && !cap.capped) throw tooLarge(cap.limit)
    reading.abandon()
    return error
  }
}

function sourceOf(
  reading: Reading,
  limit: Limit,
  length: number | undefined,
  knownSize: number,
): Source {
  const { exchange, plan } = reading
  let codings = codingsOf(exchange.req.headers['content-encoding'], plan.options.inflate ?? true)
  if (knownSize > limit.bytes) throw tooLarge(limit)
  if (reading.signal?.aborted) throw calledOff(reading.signal)
  const kept = reading.take()
  if (kept && (exchange.takenBy || !isStillEncoded(kept, codings, length))) codings = []
  let source = capped(kept ? fromBytes(kept) : wireSource(reading, length), limit)
  for (const coding of codings) source = capped(inflated(source, coding), limit)
  return source
}

function wireSource(reading: Reading, total: number | undefined): Source {
  const { wire, context } = reading.exchange
  const { onProgress } = reading.plan.options
  if (!onProgress) return (consume) => wire.read(consume, reading.patience)
  let received = 0
  return (consume) =>
    wire.read((chunk) => {
      received += chunk.length
      onProgress({ received, total }, context.subject)
      return consume(chunk)
    }, reading.patience)
}
