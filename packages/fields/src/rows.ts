/** A field whose name is split into keys. The key of `[]` is empty. */
export interface Leaf {
  readonly keys: readonly string[]
  readonly value: unknown
}

/** The names that a row has used. Text leaves no room below its name; a blank or a file does. */
interface Used {
  below?: Map<string, Used>
  as?: 'text' | 'value' | 'list'
}

/**
 * Gathers the fields that have no key at `depth` into items, by the first field of each.
 * `rows[][a]` and `rows[][b]` fill one item, until a name comes round again.
 */
export function toRows<Field extends Leaf>(
  fields: readonly Field[],
  depth: number,
): Map<Field, Field[]> {
  const rows = new Map<Field, Field[]>()
  let row: Field[] = []
  let used: Used = {}
  let last: Used | undefined
  for (const field of fields) {
    if (field.keys[depth]) continue
    const isWhole = field.keys.length <= depth + 1
    last = isWhole || !last ? undefined : use(used, field, depth + 1, last)
    if (last) {
      row.push(field)
      continue
    }
    row = [field]
    rows.set(field, row)
    used = {}
    if (!isWhole) last = use(used, field, depth + 1)
  }
  return rows
}

/** Notes a field's name, unless it comes round again. A list may go on while it is the `last`. */
function use(row: Used, { keys, value }: Leaf, start: number, last?: Used): Used | undefined {
  let name = row
  let at = start
  for (; keys[at]; at++) {
    name.below ??= new Map()
    const next = name.below.get(keys[at] as string) ?? {}
    name.below.set(keys[at] as string, next)
    if (next.as === 'text') return undefined
    name = next
  }
  const isText = typeof value === 'string' && value !== ''
  const as = at < keys.length ? 'list' : isText ? 'text' : 'value'
  if (name.as && !(as === 'list' && name === last)) return undefined
  if (name.below && as !== 'value') return undefined
  name.as = as
  return name
}
