import { forbiddenKey, tooDeep } from '@bodycap/errors'

/** Recursion is fastest, but `counts.depth` may be set higher than the stack allows. */
const LEVELS_AT_A_TIME = 256

interface Walk {
  maxDepth: number
  field: string | undefined
  postponed: [value: object, depth: number][]
}

/** Refuses a parsed value that is nested too deeply or has a `__proto__` key. */
export function guard<T>(root: T, maxDepth: number, field?: string): T {
  const walk: Walk = { maxDepth, field, postponed: [] }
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
  if (depth > walk.maxDepth) throw tooDeep(walk.maxDepth, walk.field)
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) descend(value[index], depth + 1, walk)
    return
  }
  for (const key in value) {
    if (key === '__proto__') throw forbiddenKey(walk.field)
    descend((value as Record<string, unknown>)[key], depth + 1, walk)
  }
}
