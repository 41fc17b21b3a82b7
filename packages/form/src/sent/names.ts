import { inspect } from 'node:util'
import { isContainer, isList, isObject, type Shape, type Variant, variantsAt } from '../shape/shape'
import { splitName } from './split-name'

/** Another name for a field: exact, or in any case. */
export type Alias = string | { caseless: string }

export interface NameOptions {
  /**
   * Other names for fields, by path: `{ zip: 'postcode', 'lines[].qty': { caseless: 'quantity' } }`.
   * An alias stands for the last key of its path.
   */
  aliases?: Readonly<Record<string, Alias | readonly Alias[]>>
  /** What parts the items of a list, by its path: with `{ ids: ',' }`, `ids=1,2` is two items. */
  separators?: Readonly<Record<string, string>>
}

/** What the options say of one path. The items of a list are under `''`. */
class Level {
  readonly exact = new Map<string, string>()
  readonly caseless = new Map<string, string>()
  readonly below = new Map<string, Level>()
  separator: string | undefined

  under(key: string | number): Level | undefined {
    return this.below.get(String(key)) ?? this.below.get('')
  }

  unaliased(name: string): string | undefined {
    const { exact, caseless } = this
    return exact.get(name) ?? (caseless.size > 0 ? caseless.get(name.toLowerCase()) : undefined)
  }
}

/** Ends the name of a field that axios sends as JSON. */
export const JSON_MARK = '{}'

const SPELLING = "Spell a nested one as 'a.b' or 'rows[].b'"

const membersOf = (variants: Variant[]) =>
  variants.filter(isObject).flatMap(({ members }) => [...members.keys()])

/** Turns the names that a client sends into the keys of a schema. */
export class Names {
  readonly hasSeparators: boolean
  /** A schema may have a key such as `hub.mode`, which is then not split. */
  readonly #whole: Set<string>
  readonly #root = new Level()

  constructor(
    private readonly shape: Shape,
    { aliases = {}, separators = {} }: NameOptions,
  ) {
    this.#whole = new Set(membersOf(shape.variants))
    for (const [field, names] of Object.entries(aliases)) {
      for (const alias of [names].flat()) this.#addAlias(field, alias)
    }
    for (const [field, text] of Object.entries(separators)) this.#addSeparator(field, text)
    this.hasSeparators = Object.keys(separators).length > 0
  }

  keysOf(name: string, most?: number): string[] {
    if (!name.endsWith(JSON_MARK) || this.#whole.has(name)) return this.#split(name, most)
    const keys = this.#split(name.slice(0, -JSON_MARK.length), most)
    const takesJson = variantsAt(this.shape, keys).some(
      (one) => isContainer(one) || one.kind === 'any',
    )
    return takesJson ? keys : this.#split(name, most)
  }

  separatorAt(keys: (string | number)[]): string | undefined {
    return keys.reduce<Level | undefined>((level, key) => level?.under(key), this.#root)?.separator
  }

  #split(name: string, most?: number): string[] {
    const whole = this.#whole.has(name) ? name : this.#root.unaliased(name)
    if (whole !== undefined) return [whole]
    const keys = splitName(name, most)
    let level: Level | undefined = this.#root
    for (let depth = 0; level && depth < keys.length; depth++) {
      const key: string = level.unaliased(keys[depth] as string) ?? (keys[depth] as string)
      keys[depth] = key
      level = level.under(key)
    }
    return keys
  }

  #pathOf(field: string): string[] {
    return this.#whole.has(field) ? [field] : splitName(field)
  }

  #levelAt(keys: string[]): Level {
    let level = this.#root
    for (const key of keys) {
      if (!level.below.has(key)) level.below.set(key, new Level())
      level = level.below.get(key) as Level
    }
    return level
  }

  #addSeparator(field: string, text: string): void {
    const fault = (reason: string) => new TypeError(`The separator of ${inspect(field)} ${reason}`)
    if (typeof text !== 'string' || !text) throw fault(`must be some text, not ${inspect(text)}`)
    const keys = this.#pathOf(field)
    if (!variantsAt(this.shape, keys).some(isList))
      throw fault(`is for no list of the schema. ${SPELLING}`)
    this.#levelAt(keys).separator = text
  }

  #addAlias(field: string, alias: Alias): void {
    const fault = (reason: string) => new TypeError(`The alias of ${inspect(field)} ${reason}`)
    const isExact = typeof alias === 'string'
    const name = isExact ? alias : alias?.caseless
    if (typeof name !== 'string' || !name) {
      throw fault(`must be a name or { caseless: name }, not ${inspect(alias)}`)
    }
    const parents = this.#pathOf(field)
    const key = parents.pop() as string
    const members = membersOf(variantsAt(this.shape, parents))
    if (!members.includes(key)) throw fault(`is for no field of the schema. ${SPELLING}`)
    if (parents.length > 0 && splitName(name).length > 1) {
      throw fault(`stands for its last key alone, so it cannot be ${inspect(name)}`)
    }
    const level = this.#levelAt(parents)
    const fold = (text: string) => (isExact ? text : text.toLowerCase())
    const rivals = [level.unaliased(name), ...members.filter((one) => fold(one) === fold(name))]
    const rival = rivals.find((one) => one !== undefined && one !== key)
    if (rival) throw fault(`is ${inspect(name)}, which already names ${inspect(rival)}`)
    level[isExact ? 'exact' : 'caseless'].set(fold(name), key)
  }
}
