import { forbiddenKey, tooDeep, tooManyObjects } from '@bodycap/errors'
import type { Scope } from '@bodycap/limits'
import { mostObjects } from '@bodycap/limits/internal'

const NINE = 0x39
const OPEN = 0x5b
const CLOSE = 0x5d

/** Holds the names of one form to `counts`. Every key but a name's last may open an object. */
export class NameGuard {
  readonly maxDepth: number
  readonly #mostObjects: number
  #objects = 0

  constructor(scope: Scope) {
    this.maxDepth = scope.counts.depth
    this.#mostObjects = mostObjects(scope.counts, scope.limit('form').bytes)
  }

  admit(name: string, keys: string[]): string[] {
    if (keys.length > this.maxDepth) throw tooDeep(this.maxDepth, name)
    if (keys.includes('__proto__')) throw forbiddenKey(name)
    this.#objects += keys.length - 1
    if (this.#objects > this.#mostObjects) throw tooManyObjects(this.#mostObjects, name)
    return keys
  }
}

/**
 * Splits `a[b][0][]` into `['a', 'b', '0', '']`, keeping `most` keys. A name of any other shape,
 * such as `a[b` or `[a]`, is one key as it stands.
 */
export function bracketKeys(name: string, most: number): string[] {
  let open = name.indexOf('[')
  if (open < 1) return [name]
  const keys = [name.slice(0, open)]
  for (let at = open + 1; at < name.length; at++) {
    const char = name.charCodeAt(at)
    if (char === OPEN) return [name]
    if (char !== CLOSE) continue
    if (keys.length < most) keys.push(name.slice(open + 1, at))
    open = ++at
    if (open === name.length) return keys
    if (name.charCodeAt(open) !== OPEN) break
  }
  return [name]
}

const INDEX = /^(?:0|[1-9]\d*)$/

export const isIndex = (key: string): boolean => key.charCodeAt(0) <= NINE && INDEX.test(key)

/** Orders indices of any length without turning them into numbers. */
export function compareIndices(a: string, b: string): number {
  return a.length - b.length || (a < b ? -1 : Number(a > b))
}
