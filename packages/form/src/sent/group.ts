import { isRecord } from '@bodycap/core/internal'
import { compareIndices, isIndex } from '@bodycap/fields/internal'
import { divideAppended } from './appended'
import { Parsed, type Sent, type SentField } from './sent'

const NONE: readonly never[] = []

/** Most groups hold one thing, and the first `push` to an array reserves room for many. */
function plus<T>(list: readonly T[], item: T): readonly T[] {
  if (list === NONE) return [item]
  ;(list as T[]).push(item)
  return list
}

/**
 * All that was sent under one name. It is sorted a level deeper only on request, so names that
 * the schema does not know cost no tree.
 */
export class Group {
  /** What was sent under exactly this name, in order. */
  values: readonly Sent[] = NONE
  /** From `a.b` and `a[0]`. */
  keyed: readonly SentField[] = NONE
  /** From `a[]`. */
  appended: readonly SentField[] = NONE
  #children: Map<string, Group> | undefined
  #items: Map<string, Group> | undefined

  constructor(
    readonly depth = 0,
    /** Its key or index in the group above. */
    public key: string | number = '',
    /** Its value cannot stand for a list of one, being an item or part of a document. */
    readonly isSingle = false,
  ) {}

  add(field: SentField): void {
    const key = field.keys[this.depth]
    if (key === undefined) this.values = plus(this.values, field.value)
    else if (key === '' && this.depth > 0) this.appended = plus(this.appended, field)
    else this.keyed = plus(this.keyed, field)
  }

  get hasNested(): boolean {
    return this.keyed.length > 0 || this.appended.length > 0
  }

  /** Whether a key below this name is no index. */
  get hasNames(): boolean {
    return this.keyed.some(({ keys }) => !isIndex(keys[this.depth] as string))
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
    if (!(last instanceof Parsed) || typeof last.value !== 'object') return undefined
    const { value } = last
    return Array.isArray(value) || isRecord(value) ? value : undefined
  }

  get children(): Map<string, Group> {
    if (this.#children) return this.#children
    const children = new Map<string, Group>()
    const document = this.document as Record<string, unknown> | undefined
    for (const key of document ? Object.keys(document) : NONE) {
      children.set(key, this.#single(key, new Parsed(document?.[key])))
    }
    for (const field of this.keyed) {
      const key = field.keys[this.depth] as string
      let child = children.get(key)
      if (!child) {
        child = new Group(this.depth + 1, key)
        children.set(key, child)
      }
      child.add(field)
    }
    this.#children = children
    return children
  }

  /** This group as a list, in order. An item that was sent with no index gets a free one. */
  get items(): Iterable<Group> {
    const { document } = this
    if (Array.isArray(document) && !this.hasNested) return this.#itemsOf(document)
    this.#items ??= this.#listItems()
    return this.#items.values()
  }

  itemAt(index: string): Group | undefined {
    if (Array.isArray(this.document) && !this.hasNested) return this.children.get(index)
    this.#items ??= this.#listItems()
    return this.#items.get(index)
  }

  /** Lets go of the groups below, as a tree that is kept whole is slow to collect. */
  prune(): void {
    this.#children = undefined
    this.#items = undefined
  }

  /** One at a time: a document is not held to `counts.fields`. */
  *#itemsOf(document: unknown[]): Generator<Group> {
    for (let at = 0; at < document.length; at++) yield this.#single(at, new Parsed(document[at]))
  }

  #listItems(): Map<string, Group> {
    const { values } = this
    const isWhole = Array.isArray(this.document)
    const indexed = isWhole || this.keyed.length > 0 ? this.children : undefined
    const items = indexed ? [...indexed.values()].filter(({ key }) => isIndex(key as string)) : []
    items.sort((a, b) => compareIndices(a.key as string, b.key as string))
    const repeated = isWhole ? [] : values.map((value) => this.#single('', value))
    let index = 0
    for (const item of repeated.concat(this.#appendedItems())) {
      while (indexed?.has(String(index))) index++
      item.key = index++
      items.push(item)
    }
    return new Map(items.map((item) => [String(item.key), item]))
  }

  #single(key: string | number, value: Sent): Group {
    const group = new Group(this.depth + 1, key, true)
    group.values = [value]
    return group
  }

  #appendedItems(): Group[] {
    if (this.appended.length === 0) return []
    return divideAppended(this.appended, this.depth + 1).map((fields) => {
      const item = new Group(this.depth + 1)
      for (const field of fields) item.add(field)
      return item
    })
  }
}
