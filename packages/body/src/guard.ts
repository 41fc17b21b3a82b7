import { forbiddenKey, tooDeep } from '@bodycap/core/internal'

/** Refuses a parsed value that is nested too deeply or has a `__proto__` key. */
export function guard<T>(root: T, maxDepth: number, field?: string): T {
  let level: object[] = isContainer(root) ? [root] : []
  for (let depth = 1; level.length > 0; depth++) {
    if (depth > maxDepth) throw tooDeep(maxDepth, field)
    const below: object[] = []
    for (const container of level) {
      if (Array.isArray(container)) {
        for (const item of container) if (isContainer(item)) below.push(item)
        continue
      }
      for (const key in container) {
        if (key === '__proto__') throw forbiddenKey(field)
        const item = (container as Record<string, unknown>)[key]
        if (isContainer(item)) below.push(item)
      }
    }
    level = below
  }
  return root
}

function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)
}
