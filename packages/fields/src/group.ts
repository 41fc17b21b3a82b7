import { compareIndices, isIndex } from './field-name'
import { type Leaf, toRows } from './rows'

const NONE: readonly never[] = []

/** Most groups hold one thing, and the first `push` to an array reserves room for many. */
function plus<T>(list: readonly T[], item: T): readonly T[] {
  if (list === NONE) return [item]
  ;(list as T[]).push(item)
  return list
}

/**
 * The field tree: all that a form sent under one name. It is sorted a level deeper only on
 * request, so names that nobody asks for cost no tree.
 */
export class Group<Field extends Leaf> {
  /** What was sent under exactly this name, in order. */
  own: readonly Field[] = NONE
  /** All of it, at any depth, in order. */
  fields: readonly Field[] = NONE
  /** Whether it has the like of `a[b]`, of `a[0]`, and of `a[]`. */
  hasNames = false
  hasIndices = false
  hasAppended = false
  #children: Map<string, Group<Field>> | undefined
  #items: Group<Field>[] | undefined

  constructor(
    fields: Iterable<Field> = NONE,
    readonly depth = 0,
    /** Its key in the group above, or the number that it was given for want of one. */
    readonly key: string | number = '',
  ) {
    for (const field of fields) this.#add(field)
  }

  get hasNested(): boolean {
    return this.fields.length > this.own.length
  }

  /** This group as an object. */
  get children(): ReadonlyMap<string, Group<Field>> {
    if (this.#children) return this.#children
    const children = new Map<string, Group<Field>>()
    for (const field of this.fields) {
      const key = field.keys[this.depth]
      if (key === undefined || this.#appends(key)) continue
      const child = children.get(key)
      if (child) child.#add(field)
      else children.set(key, new Group([field], this.depth + 1, key))
    }
    this.#children = children
    return children
  }

  /** This group as a list: numbered items by index, then the others as sent. A leading blank stays first. */
  get items(): readonly Group<Field>[] {
    this.#items ??= this.#listItems()
    return this.#items
  }

  /** Lets go of the groups below, as a tree that is kept whole is slow to collect. */
  prune(): void {
    this.#children = undefined
    this.#items = undefined
  }

  #appends(key: string): boolean {
    return key === '' && this.depth > 0
  }

  #add(field: Field): void {
    const key = field.keys[this.depth]
    this.fields = plus(this.fields, field)
    if (key === undefined) this.own = plus(this.own, field)
    else if (this.#appends(key)) this.hasAppended = true
    else if (isIndex(key)) this.hasIndices = true
    else this.hasNames = true
  }

  #listItems(): Group<Field>[] {
    const { depth } = this
    const children = this.hasIndices || this.hasNames ? this.children : undefined
    const rows = toRows(this.fields, depth)
    const items: Group<Field>[] = []
    let free = 0
    for (const field of this.fields) {
      const row = rows.get(field)
      const child = children?.get(field.keys[depth] as string)
      if (row) {
        while (children?.has(String(free))) free++
        items.push(new Group(row, depth + 1, free++))
      } else if (child?.fields[0] === field && !isIndex(child.key as string)) items.push(child)
    }
    if (!this.hasIndices) return items
    const numbered = [...this.children.values()].filter(({ key }) => isIndex(key as string))
    numbered.sort((a, b) => compareIndices(a.key as string, b.key as string))
    const first = this.fields[0] as Field
    const hiddenBlank = first === this.own[0] && first.value === '' ? items.splice(0, 1) : []
    return [...hiddenBlank, ...numbered, ...items]
  }
}
