import { forbiddenKey, tooDeep } from '@bodycap/core/internal'

/** Recursion is fastest, but `counts.depth` may be set higher than the stack allows. */
const LEVELS_AT_A_TIME = 256

/** Refuses a parsed value that is nested too deeply or has a `__proto__` key. */
export function guard<T>(root: T, maxDepth: number, field?: string): T {
  const postponed: [value: object, depth: number][] = []

  function visit(value: object, depth: number, from: number): void {
    if (depth - from === LEVELS_AT_A_TIME) {
      postponed.push([value, depth])
    } else if (Array.isArray(value)) {
      if (depth > maxDepth) throw tooDeep(maxDepth, field)
      for (const item of value) if (isObject(item)) visit(item, depth + 1, from)
    } else if (!ArrayBuffer.isView(value)) {
      if (depth > maxDepth) throw tooDeep(maxDepth, field)
      for (const key in value) {
        if (key === '__proto__') throw forbiddenKey(field)
        const item = (value as Record<string, unknown>)[key]
        if (isObject(item)) visit(item, depth + 1, from)
      }
    }
  }

  if (isObject(root)) visit(root, 1, 1)
  for (const [value, depth] of postponed) visit(value, depth, depth)
  return root
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null
