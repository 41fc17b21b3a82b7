import { forbiddenKey, tooDeep } from '@bodycap/errors'
import { Bounds } from './bounds'

/** Recursion is fastest, but `counts.depth` may be set higher than the stack allows. */
const LEVELS_AT_A_TIME = 256

interface Walk {
  bounds: Bounds
  field: string | undefined
  postponed: [value: object, depth: number][]
}

/** Refuses a parsed value that is over its bounds or has a `__proto__` key. */
export function guard<T>(root: T, bounds: Bounds | number, field?: string): T {
  const walk: Walk = { bounds: Bounds.of(bounds), field, postponed: [] }
  descend(root, 1, walk)
  for (const [value, depth] of walk.postponed) visit(value, depth, walk)
  return root
}

function descend(value: unknown, depth: number, walk: Walk): void {
  if (typeof value !== 'object' || value === null) return
  if (depth % LEVELS_AT_A_TIME === 0) walk.postponed.push([value, depth])
  else visit(value, depth, walk)
}

function visit(value: object, depth: number, walk: Walk): void {
  if (ArrayBuffer.isView(value)) return
  if (depth > walk.bounds.depth) throw tooDeep(walk.bounds.depth, walk.field)
  walk.bounds.countObject(walk.field)
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) descend(value[index], depth + 1, walk)
    return
  }
  for (const key in value) {
    if (key === '__proto__') throw forbiddenKey(walk.field)
    descend((value as Record<string, unknown>)[key], depth + 1, walk)
  }
}
