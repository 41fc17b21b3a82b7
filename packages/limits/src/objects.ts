import type { Counts } from './settings'

/** The size of `{},` in JSON, and of `[1, 2]` in MessagePack. */
const BYTES_PER_OBJECT = 3
/** A count under a lower size limit would save nothing. */
const LEAST_BYTES = 1024 ** 2

/** `counts.objects` under a size limit of so many bytes. */
export function mostObjects(counts: Partial<Counts> = {}, bytes = 0): number {
  return counts.objects ?? Math.floor(Math.max(bytes, LEAST_BYTES) / BYTES_PER_OBJECT)
}
