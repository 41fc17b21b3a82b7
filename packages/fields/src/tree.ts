import { malformed, quote } from '@bodycap/errors'
import { aBoolean, rule, type Scope } from '@bodycap/limits'
import { bracketKeys, NameGuard } from './field-name'
import { Group } from './group'

/** One name and value, in the order of the form. `isBare`: it had no `=`, as in `?draft`. */
export type Field = readonly [name: string, value: string, isBare?: boolean]

export type FormValue = string | FormValue[] | FormTree
export interface FormTree {
  [key: string]: FormValue
}

export interface TreeOptions {
  /** Nest names such as `a[b][0]`. Default true; false keeps them flat. */
  nested?: boolean
  /** What `qty[17]` makes: by default a `'list'`, whose gaps close, or an object with such `'keys'`. */
  indices?: 'list' | 'keys'
}

export const TREE_RULES = {
  nested: aBoolean,
  indices: rule("'list' or 'keys'", (value) => value === 'list' || value === 'keys'),
}

type Named = { name: string; keys: readonly string[]; value: string }

/** The same for options that give the same tree. */
export const nestingOf = ({ nested = true, indices = 'list' }: TreeOptions) =>
  nested ? indices : 'flat'

/** An untyped form. A repeated name makes an array. */
export function toTree(fields: readonly Field[], scope: Scope, options: TreeOptions): FormTree {
  const { nested = true, indices } = options
  const guard = new NameGuard(scope)
  const named = fields.map(([name, value]) => {
    const keys = nested ? bracketKeys(name, guard.maxDepth + 1) : [name]
    return { name, keys: guard.admit(name, keys), value }
  })
  return plainValue(new Group(named), indices === 'keys') as FormTree
}

/** A group as no schema shapes it. Not recursive: `counts.depth` may be higher than the stack. */
export function plainValue(root: Group<Named>, keepsIndices = false): FormValue {
  const pending: [Group<Named>, FormTree | FormValue[]][] = []

  function valueFor(group: Group<Named>): FormValue {
    const { fields } = group
    if (fields.length === 1 && !group.hasNested) return (fields[0] as Named).value
    const isObject = group.depth === 0 || group.hasNames || (keepsIndices && group.hasIndices)
    if (isObject && group.own.length > 0) throw conflict(fields, 'a value and a container')
    if (isObject && group.hasAppended) throw conflict(fields, 'a list and an object')
    const container = isObject ? objectFor(group) : new Array(group.items.length)
    pending.push([group, container])
    return container
  }

  const value = valueFor(root)
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [group, container] = next
    if (Array.isArray(container)) {
      let at = 0
      for (const item of group.items) container[at++] = valueFor(item)
    } else {
      for (const child of group.children.values()) container[child.key] = valueFor(child)
    }
    group.prune()
  }
  return value
}

const objectFor = ({ hasIndices }: Group<Named>): FormTree => (hasIndices ? sparseObject() : {})

/** V8 answers a key such as `1023` with 12 KB of slots, unless the object once had a huge index. */
export function sparseObject<Value>(): Record<string, Value> {
  const object: Record<string, unknown> = { 4294967294: undefined }
  delete object[4294967294]
  return object as Record<string, Value>
}

function conflict(fields: readonly Named[], uses: string): Error {
  const field = (fields.at(-1) as Named).name
  return malformed(`The field ${quote(field)} uses a name as both ${uses}`, { field })
}
