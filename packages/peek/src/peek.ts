import { type Data, type ReaderOptions, reader } from '@bodycap/core'
import {
  type AnyRequest,
  type ExpressRequest,
  type Middleware,
  parsedLater,
  parseSize,
  rule,
  type Size,
} from '@bodycap/limits'

/** The first bytes of a body, as they came over the wire. */
export interface Peeked {
  bytes: Buffer
  /** Whether they are known to be the whole body. */
  complete: boolean
}

export interface PeekOptions<Subject = ExpressRequest>
  extends Omit<ReaderOptions<Subject>, 'verify' | 'keepRaw'> {
  /** How many bytes to wait for, within the `peek` limit. Default: that limit, 512 B. */
  bytes?: Size
}

export type Peeker = Middleware & { of(req: AnyRequest): Peeked }

const needsWholeBody = rule('left out, as a peek does not have the whole body', () => false)
const rules = { bytes: parsedLater, verify: needsWholeBody, keepRaw: needsWholeBody }

/** Puts the body's first bytes in `req.peek`. The body stays whole for any parser or proxy. */
export function peek<Subject = ExpressRequest>(options: PeekOptions<Subject> = {}): Peeker {
  const wanted =
    options?.bytes === undefined
      ? Number.POSITIVE_INFINITY
      : parseSize(options.bytes, 'peek({ bytes })')
  const read = (data: Data) => data.head(Math.min(wanted, data.limit('peek').bytes))
  const assign = (target: Record<string, unknown>, peeked: Peeked) => {
    target.peek = peeked
  }
  return reader({ name: 'peek', rules, consumes: false, read, assign }, options)
}
