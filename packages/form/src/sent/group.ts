import { isRecord } from '@bodycap/core/internal'
import { compareIndices, isIndex } from '@bodycap/fields/internal'
import type { TempFile } from '@bodycap/multipart'

/** A JSON or MessagePack part, or a piece of one. It has types of its own. */
export class Parsed {
  constructor(readonly value: unknown) {}
}

/** Stands for a file that was sent where the schema has none, and so was not stored. */
export const UNSTORED = Symbol('unstored file')

export type Sent = string | TempFile | Parsed | typeof UNSTORED

export interface SentField {
  keys: readonly string[]
  value: Sent
}

/**
 * All that was sent under one name. It is sorted a level deeper only on request, so names that
 * the schema does not know cost no tree.
 */
export class Group {
  /** What was sent under exactly this name, in order. */
  readonly values: Sent[] = []
  /** From `a.b` and `a[0]`. */
  readonly keyed: SentField[] = []
  /** From `a[]`. */
  readonly appended: SentField[] = []
  #children: Map<string, Group> | undefined
  #items: Map<string, Group> | undefined

  /** `isSingle`: its value cannot stand for a list of one, being an item or part of a document. */
  constructor(
    readonly depth = 0,
    readonly isSingle = false,
  ) {}

  add(field: SentField): void {
    const key = field.keys[this.depth]
    if (key === undefined) this.values.push(field.value)
    else if (key === '' && this.depth > 0) this.appended.push(field)
    else this.keyed.push(field)
  }

  get hasNested(): boolean {
    return this.keyed.length > 0 || this.appended.length > 0
  }

  /** Whether all that was sent under this name, at any depth, is `value`. */
  holdsOnly(value: Sent): boolean {
    const isIt = (field: SentField) => field.value === value
    const { values, keyed, appended } = this
    return values.every((one) => one === value) && keyed.every(isIt) && appended.every(isIt)
  }

  /** The object or array that was sent for this name as a whole. */
  get document(): object | undefined {
    const last = this.values.at(-1)
    const value = last instanceof Parsed ? last.value : undefined
    return Array.isArray(value) || isRecord(value) ? value : undefined
  }

  get children(): Map<string, Group> {
    if (this.#children) return this.#children
    const children = new Map<string, Group>()
    for (const [key, value] of Object.entries(this.document ?? {})) {
      children.set(key, this.#single(new Parsed(value)))
    }
    for (const field of this.keyed) {
      const key = field.keys[this.depth] as string
      let child = children.get(key)
      if (!child) {
        child = new Group(this.depth + 1)
        children.set(key, child)
      }
      child.add(field)
    }
    this.#children = children
    return children
  }

  /** This group as a list, in order. An item that was sent with no index gets a free one. */
  get items(): Map<string, Group> {
    if (this.#items) return this.#items
    const isWhole = Array.isArray(this.document)
    const indexed = isWhole || this.keyed.length > 0 ? [...this.children] : []
    const items = new Map(
      indexed.filter(([key]) => isIndex(key)).sort(([a], [b]) => compareIndices(a, b)),
    )
    const repeated = isWhole ? [] : this.values.map((value) => this.#single(value))
    let index = 0
    for (const item of [...repeated, ...this.#appendedItems()]) {
      while (items.has(String(index))) index++
      items.set(String(index), item)
    }
    this.#items = items
    return items
  }

  #single(value: Sent): Group {
    const group = new Group(this.depth + 1, true)
    group.values.push(value)
    return group
  }

  /** `rows[][a]` and `rows[][b]` fill one item, until a name comes round again. */
  #appendedItems(): Group[] {
    const items: Group[] = []
    const seen = new Set<string>()
    for (const field of this.appended) {
      const start = this.depth + 1
      const isInInnerList = field.keys.includes('', start)
      const rest = isInInnerList ? undefined : field.keys.slice(start).join('][')
      let item = items.at(-1)
      if (!item || item.values.length > 0 || rest === '' || (rest && seen.has(rest))) {
        item = new Group(start)
        items.push(item)
        seen.clear()
      }
      if (rest) seen.add(rest)
      item.add(field)
    }
    return items
  }
}
