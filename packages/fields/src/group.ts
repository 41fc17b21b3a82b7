import { compareIndices, isIndex } from './field-name'
import { type Leaf, toRows } from './rows'

/**
 * The field tree: all that a form sent under one name. It is sorted a level deeper only on
 * request, so names that nobody asks for cost no tree.
 */
export class Group<Field extends Leaf> {
  /** Whether it has the like of `a[b]`, of `a[0]`, and of `a[]`. */
  hasNames = false
  hasIndices = false
  hasAppended = false
  #ownCount = 0
  #own: Field[] | undefined
  #children: Map<string, Group<Field>> | undefined
  #items: Group<Field>[] | undefined

  constructor(
    /** At any depth, in the order sent. */
    readonly fields: Field[],
    readonly depth = 0,
    /** Its key in the group above, or the number that it was given for want of one. */
    readonly key: string | number = '',
  ) {
    for (const field of fields) this.#note(field)
  }

  get hasNested(): boolean {
    return this.#ownCount < this.fields.length
  }

  /** What was sent under exactly this name. */
  get own(): readonly Field[] {
    if (!this.hasNested) return this.fields
    this.#own ??= this.fields.filter(({ keys }) => keys.length <= this.depth)
    return this.#own
  }

  /** This group as an object. */
  get children(): ReadonlyMap<string, Group<Field>> {
    this.#children ??= this.#sortByKey()
    return this.#children
  }

  /** This group as a list: numbered items by index, then the others as sent. */
  get items(): readonly Group<Field>[] {
    this.#items ??= this.#listItems()
    return this.#items
  }

  /** Lets go of the groups below, as a tree that is kept whole is slow to collect. */
  prune(): void {
    this.#children = undefined
    this.#items = undefined
  }

  #note({ keys }: Field): void {
    if (keys.length <= this.depth) {
      this.#ownCount++
      return
    }
    const key = keys[this.depth] as string
    if (key === '' && this.depth > 0) this.hasAppended = true
    else if (isIndex(key)) this.hasIndices = true
    else this.hasNames = true
  }

  #sortByKey(): Map<string, Group<Field>> {
    const { depth } = this
    const children = new Map<string, Group<Field>>()
    let child: Group<Field> | undefined
    for (const field of this.fields) {
      const key = field.keys[depth]
      if (key === undefined || (key === '' && depth > 0)) continue
      // The fields of one object mostly come together.
      if (key !== child?.key) child = children.get(key)
      if (child) {
        child.fields.push(field)
        child.#note(field)
      } else {
        child = new Group([field], depth + 1, key)
        children.set(key, child)
      }
    }
    return children
  }

  #listItems(): Group<Field>[] {
    const { depth, fields } = this
    const children = this.hasIndices || this.hasNames ? this.children : undefined
    const numbered = [...(children?.values() ?? [])].filter(({ key }) => isIndex(key as string))
    numbered.sort((a, b) => compareIndices(a.key as string, b.key as string))
    if (!this.hasNames && !this.hasAppended && this.#ownCount === 0) return numbered

    const rows = toRows(fields, depth)
    const others: Group<Field>[] = []
    let free = 0
    for (const field of fields) {
      const row = rows.get(field)
      const child = children?.get(field.keys[depth] as string)
      if (row) {
        while (children?.has(String(free))) free++
        others.push(new Group(row, depth + 1, free++))
      } else if (child?.fields[0] === field && !isIndex(child.key as string)) others.push(child)
    }
    // A hidden blank stands before a multiple select, and stays there.
    const { keys, value } = fields[0] as Field
    const blank = keys.length <= depth && value === '' ? others.splice(0, 1) : []
    return blank.concat(numbered, others)
  }
}
