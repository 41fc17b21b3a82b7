import { inspect } from 'node:util'
import { forbiddenKey, tooDeep } from '@bodycap/errors'
import { type Field, isIndex } from '@bodycap/fields/internal'
import { type Shape, type Variant, variantsAt } from '../shape/shape'
import type { SentField } from './sent'
import { splitName } from './split-name'

/** Another name for a field: exact, or in any case. */
export type Alias = string | { caseless: string }
export type Aliases = Readonly<Record<string, Alias | readonly Alias[]>>

/** The aliases among the members of one object. The items of a list are under `''`. */
class Level {
  readonly exact = new Map<string, string>()
  readonly caseless = new Map<string, string>()
  readonly below = new Map<string, Level>()
}

const membersOf = (variants: Variant[]) =>
  variants.flatMap((variant) => (variant.kind === 'object' ? [...variant.members.keys()] : []))

/** Turns the names that a client sends into the keys of a schema. */
export class Names {
  /** A schema may have a key such as `hub.mode`, which is then not split. */
  readonly #whole: Set<string>
  readonly #aliases = new Level()

  constructor(shape: Shape, aliases: Aliases = {}) {
    this.#whole = new Set(membersOf(shape.variants))
    for (const [field, names] of Object.entries(aliases)) {
      for (const alias of [names].flat()) this.#addAlias(shape, field, alias)
    }
  }

  /** For a name from a client: one that is too deep or holds `__proto__` is a 400. */
  admit(name: string, maxDepth: number): string[] {
    const keys = this.keysOf(name, maxDepth + 1)
    if (keys.length > maxDepth) throw tooDeep(maxDepth, name)
    if (keys.includes('__proto__')) throw forbiddenKey(name)
    return keys
  }

  admitAll(fields: readonly Field[], maxDepth: number): SentField[] {
    return fields.map(([name, value]) => ({ keys: this.admit(name, maxDepth), value }))
  }

  keysOf(name: string, most?: number): string[] {
    const whole = this.#whole.has(name) ? name : unaliased(this.#aliases, name)
    if (whole !== undefined) return [whole]
    const keys = splitName(name, most)
    let level: Level | undefined = this.#aliases
    for (let depth = 0; level && depth < keys.length; depth++) {
      const key: string = unaliased(level, keys[depth] as string) ?? (keys[depth] as string)
      keys[depth] = key
      level = level.below.get(key) ?? (isIndex(key) ? level.below.get('') : undefined)
    }
    return keys
  }

  #addAlias(shape: Shape, field: string, alias: Alias): void {
    const fault = (reason: string) => new TypeError(`The alias of ${inspect(field)} ${reason}`)
    const isExact = typeof alias === 'string'
    const name = isExact ? alias : alias?.caseless
    if (typeof name !== 'string' || !name) {
      throw fault(`must be a name or { caseless: name }, not ${inspect(alias)}`)
    }
    const parents = this.#whole.has(field) ? [field] : splitName(field)
    const key = parents.pop() as string
    const members = membersOf(variantsAt(shape, parents))
    if (!members.includes(key)) {
      throw fault("is for no field of the schema. Spell a nested one as 'a.b' or 'rows[].b'")
    }
    if (parents.length > 0 && splitName(name).length > 1) {
      throw fault(`stands for its last key alone, so it cannot be ${inspect(name)}`)
    }
    let level = this.#aliases
    for (const parent of parents) {
      if (!level.below.has(parent)) level.below.set(parent, new Level())
      level = level.below.get(parent) as Level
    }
    const fold = (text: string) => (isExact ? text : text.toLowerCase())
    const rivals = [unaliased(level, name), ...members.filter((one) => fold(one) === fold(name))]
    const rival = rivals.find((one) => one !== undefined && one !== key)
    if (rival) throw fault(`is ${inspect(name)}, which already names ${inspect(rival)}`)
    level[isExact ? 'exact' : 'caseless'].set(fold(name), key)
  }
}

function unaliased({ exact, caseless }: Level, name: string): string | undefined {
  return exact.get(name) ?? (caseless.size > 0 ? caseless.get(name.toLowerCase()) : undefined)
}
