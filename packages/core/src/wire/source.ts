import type { Limit } from '@bodycap/limits/internal'

/** Takes one chunk. It returns a promise to hold back the next one, and throws to end the flow. */
export type Consumer = (chunk: Buffer) => void | Promise<void>

/** Feeds every chunk of a body to a consumer, and settles once the last has been taken. */
export type Source = (consume: Consumer) => Promise<void>

/** Ends a flow that has reached its limit, or that its reader no longer wants. */
export class Cut {
  constructor(readonly limit?: Limit) {}
}

export function fromBytes(bytes: Buffer): Source {
  return async (consume) => {
    if (bytes.length > 0) await consume(bytes)
  }
}

/** Passes on the bytes that fit, and throws a `Cut` at the first byte too many. */
export function capped(source: Source, limit: Limit): Source {
  return (consume) => {
    let room = limit.bytes
    const overflow = async (fitting: Buffer) => {
      if (fitting.length > 0) await consume(fitting)
      throw new Cut(limit)
    }
    return source((chunk) => {
      if (chunk.length > room) return overflow(chunk.subarray(0, room))
      room -= chunk.length
      return consume(chunk)
    })
  }
}
