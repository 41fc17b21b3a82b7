import type { ServerResponse } from 'node:http'
import type { Context, Limit } from '@bodycap/limits/internal'
import { BodyError } from './errors/body-error'
import { tooLarge } from './errors/factories'
import type { Plan } from './readers/options'

export interface Cap {
  limit: Limit
  /** Stop at the limit, in place of a 413. */
  capped?: boolean
}

/** A body that a reader has buffered, kept for the next reader of the same format. */
export interface Buffered {
  format: string
  bytes: Buffer
  /** The limit at which a capped read stopped. */
  cutBy: Limit | undefined
}

/** Holds what an earlier reader buffered to a later reader's cap. */
export function recapped(earlier: Buffered, { limit, capped }: Cap): Buffered {
  const cutBy = earlier.bytes.length > limit.bytes ? limit : earlier.cutBy
  if (!cutBy) return earlier
  if (!capped) throw tooLarge(cutBy)
  return { ...earlier, bytes: earlier.bytes.subarray(0, limit.bytes), cutBy }
}

/** Runs a reader's `verify` option. A throw or `false` is a 403. */
export async function checkVerified(
  verify: NonNullable<Plan['options']['verify']>,
  { subject, res }: Context,
  bytes: Buffer,
): Promise<void> {
  let cause: unknown
  try {
    if ((await verify(subject, res as ServerResponse, bytes)) !== false) return
  } catch (error) {
    if (error instanceof BodyError) throw error
    cause = error
  }
  throw new BodyError('entity.verify.failed', 'The body did not pass verification', { cause })
}
