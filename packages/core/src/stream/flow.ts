// The chain that every byte passes: source, meter, cap, and for each coding an inflater and a cap.
import { BodyError, tooLarge } from '@bodycap/errors'
import type { Limit } from '@bodycap/limits'
import type { Claim } from '../budget'
import { inflated } from './inflate'
import { type BytesSource, type Consumer, Cut, type Flow, type Source } from './source'
import type { Patience } from './wait'

export interface Course extends Patience {
  limit: Limit
  /** Stop at the limit, in place of a 413. */
  capped: boolean
  /** The codings to undo, in order. */
  codings: readonly string[]
  /** The declared length. */
  length: number | undefined
  /** What decoders are charged to. */
  memory(): Claim
  onReceived(bytes: number): void
}

/** Runs a body from `source` to `consume`. Resolves to a `Cut` if it stopped short. */
export async function flow(
  source: Source | BytesSource,
  course: Course,
  consume: Consumer,
): Promise<Cut | undefined> {
  const { limit } = course
  const isKept = 'isEncoded' in source
  let chain = capped(isKept ? (next) => source.read(next) : metered(source, course), limit)
  const codings = isKept && !source.isEncoded ? [] : course.codings
  for (const [index, coding] of codings.entries()) {
    const layer = { coding, isLast: index === codings.length - 1, limit, memory: course.memory() }
    chain = capped(inflated(chain, layer), limit)
  }
  try {
    await chain(consume)
    return undefined
  } catch (error) {
    if (!(error instanceof Cut)) throw error
    if (error.limit && !course.capped) throw tooLarge(error.limit)
    return error
  }
}

/** Reports what a client sends, and holds it to its declared length. */
function metered(source: Source, course: Course): Flow {
  const { length, onReceived } = course
  return async (consume) => {
    let received = 0
    await source.read((chunk) => {
      received += chunk.length
      onReceived(received)
      return consume(chunk)
    }, course)
    if (length === undefined || length === received) return
    const message = `The body is not the ${length} bytes that its Content-Length declares`
    throw new BodyError('request.size.invalid', message)
  }
}

/** Passes on the bytes that fit, and throws a `Cut` at the first byte too many. */
function capped(upstream: Flow, limit: Limit): Flow {
  return (consume) => {
    let room = limit.bytes
    const overflow = async (fitting: Buffer) => {
      if (fitting.length > 0) await consume(fitting)
      throw new Cut(limit)
    }
    return upstream((chunk) => {
      if (chunk.length > room) return overflow(chunk.subarray(0, room))
      room -= chunk.length
      return consume(chunk)
    })
  }
}
