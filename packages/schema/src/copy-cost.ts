import { isRecord } from '@bodycap/core/internal'
import { tooManyObjects } from '@bodycap/errors'

/** V8 makes room for every index below one that is assigned, unless the gap is this wide. */
const WIDEST_GAP = 1024
/** Beyond this index it checks that the room is used. */
const LAST_UNCHECKED = 5000
const INDICES_PER_OBJECT = 12

/**
 * The objects that a copy counts as, or a 413. A schema builds its output key by key, and so spends
 * 12 KB on `{ "1023": 0 }`: such an object counts as several.
 */
export function copyCost(root: unknown, most: number): number {
  const pending = [root]
  let objects = 0
  while (pending.length > 0) {
    const value = pending.pop()
    const isList = Array.isArray(value)
    if (!isList && !isRecord(value)) continue
    objects += isList ? 1 : weightOf(value)
    if (objects > most) throw tooManyObjects(most)
    for (const item of isList ? value : Object.values(value)) {
      if (typeof item === 'object') pending.push(item)
    }
  }
  return objects
}

function weightOf(object: object): number {
  let room = 0
  // Indices come first, and in order.
  for (const key in object) {
    const index = key < ':' ? Number(key) : Number.NaN
    if (!(index < Math.min(room * 1.5 + WIDEST_GAP + 16, LAST_UNCHECKED))) break
    room = Math.max(room, index)
  }
  return 1 + Math.ceil(room / INDICES_PER_OBJECT)
}
