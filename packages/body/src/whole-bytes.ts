import type { Capped } from '@bodycap/core'
import { foreignBody, type Reading } from '@bodycap/core/internal'

export interface CappedOption {
  /** Stop at the limit and give a `Capped`, in place of a 413. */
  capped?: boolean
}

/** The bytes of a text or raw body, and whether another library's parser supplied them. */
export async function wholeBytes(
  reading: Reading,
  name: 'text' | 'raw',
  capped: boolean,
  isOfFormat: (body: unknown) => body is string | Buffer,
): Promise<Capped<Buffer> & { isForeign: boolean }> {
  const limit = reading.limit(name)
  const refusalLimit = capped ? { ...limit, bytes: Number.POSITIVE_INFINITY } : limit
  const foreign = foreignBody(reading, refusalLimit, isOfFormat)
  if (foreign === undefined) {
    const { bytes, cutBy } = await reading.buffer({ limit, capped }, name)
    return { value: bytes, written: bytes.length, complete: !cutBy, isForeign: false }
  }
  const whole = typeof foreign === 'string' ? Buffer.from(foreign) : foreign
  const value = capped ? whole.subarray(0, limit.bytes) : whole
  return { value, written: value.length, complete: value.length === whole.length, isForeign: true }
}
