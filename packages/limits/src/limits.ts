import { inspect } from 'node:util'
import { canonicalName, findByName, settableName } from './limit-name'
import { parseSize, type Size } from './size'

/** Sizes by name, such as `{ json: '256KiB', 'file/pdf': '50MiB' }`. */
export type LimitsInit = Limits | Readonly<Record<string, Size | undefined>>

/** An immutable set of named sizes. Names are caseless, and `a/b` falls back to `a`. */
export class Limits {
  readonly #sizes: ReadonlyMap<string, number>

  constructor(sizes: LimitsInit = {}) {
    this.#sizes = parseLimits(sizes)
    Object.freeze(this)
  }

  /** The bytes allowed under `name` or its nearest parent. */
  get(name: string): number | undefined {
    return findByName(this.#sizes, canonicalName(name))
  }

  /** A copy with these names added or replaced. */
  with(sizes: LimitsInit): Limits {
    return new Limits(Object.fromEntries([...this, ...parseLimits(sizes)]))
  }

  [Symbol.iterator](): IterableIterator<[name: string, bytes: number]> {
    return this.#sizes.entries()
  }

  toJSON(): Record<string, number> {
    return Object.fromEntries(this)
  }

  [inspect.custom](): string {
    return `Limits ${inspect(this.toJSON())}`
  }
}

export function parseLimits(sizes: LimitsInit): Map<string, number> {
  if (typeof sizes !== 'object' || sizes === null || Array.isArray(sizes)) {
    throw new TypeError(`limits must be an object of sizes by name, not ${inspect(sizes)}`)
  }
  const parsed = new Map<string, number>()
  for (const [name, size] of Symbol.iterator in sizes ? sizes : Object.entries(sizes)) {
    if (size === undefined) continue
    const canonical = settableName(name)
    const bytes = parseSize(size, `The limit ${inspect(name)}`)
    if ((parsed.get(canonical) ?? bytes) !== bytes) {
      throw new TypeError(`The limit ${inspect(canonical)} is set twice, under two spellings`)
    }
    parsed.set(canonical, bytes)
  }
  return parsed
}
