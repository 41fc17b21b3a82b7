// Counts whose defaults grow with a size limit. Under a lower limit they stay as they are.
import type { Counts } from './settings'

const MiB = 1024 ** 2

/** Three bytes is the size of `{},` in JSON, and of `[1, 2]` in MessagePack. */
export function mostObjects(counts: Partial<Counts>, bytes: number): number {
  return counts.objects ?? Math.floor(Math.max(bytes, MiB) / 3)
}

/** Eight bytes is the size of the line `{"a":1}`. */
export function mostRecords(counts: Partial<Counts>, bytes: number): number {
  return counts.records ?? Math.floor(Math.max(bytes, 100 * MiB) / 8)
}
