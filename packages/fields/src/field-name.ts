import { forbiddenKey, tooDeep } from '@bodycap/errors'

/**
 * Splits `a[b][0][]` into `['a', 'b', '0', '']`. A name of any other shape, such as `a[b` or
 * `[a]`, is one key as it stands.
 */
export function splitName(name: string, maxDepth: number): string[] {
  const keys = bracketKeys(name) ?? [name]
  if (keys.length > maxDepth) throw tooDeep(maxDepth, name)
  if (keys.includes('__proto__')) throw forbiddenKey(name)
  return keys
}

function bracketKeys(name: string): string[] | undefined {
  let open = name.indexOf('[')
  if (open < 1) return undefined
  const keys = [name.slice(0, open)]
  while (open < name.length) {
    const close = name.indexOf(']', open)
    if (name[open] !== '[' || close < 0) return undefined
    const key = name.slice(open + 1, close)
    if (key.includes('[')) return undefined
    keys.push(key)
    open = close + 1
  }
  return keys
}

const INDEX = /^(?:0|[1-9]\d*)$/

export const isIndex = (key: string): boolean => INDEX.test(key)

/** Orders indices of any length without turning them into numbers. */
export function compareIndices(a: string, b: string): number {
  return a.length - b.length || (a < b ? -1 : Number(a > b))
}
