import { isIndex } from '@bodycap/fields/internal'
import { documentOf, groupOf, itemsOf } from '../sent/documents'
import { type Group, isSingle, lastOf } from '../sent/sent'
import { isCheckbox, isObject, type ListVariant, type Shape, type Variant } from '../shape/shape'
import { type Converting, misplaced } from './container'
import { NOT_A_LIST, REPEATED } from './problems'
import { inside, keysOf, type Place } from './report'

type Item = [key: string | number, item: Group | undefined]

export function toList(
  converter: Converting,
  group: Group,
  { prefix, rest }: ListVariant,
  place: Place,
): unknown {
  const { need, report } = place
  const document = documentOf(group)
  const isWhole = Array.isArray(document)
  if ((group.hasNames && !hasNamedRows(group, rest)) || (isSingle(group) && !isWhole)) {
    return misplaced(group, NOT_A_LIST, place)
  }
  const { filled } = report
  if (isWhole) report.filled++
  if (isWhole && group.own.length > 1) converter.drop(REPEATED, place)
  // These can be lists, but a union should rather take them as objects.
  if (group.hasNames || (document && !isWhole)) report.doubts++

  // `tags=` is an empty value for the list, and not a list of one empty value.
  const isEmpty = prefix.length === 0 && group.fields.length === 1 && lastOf(group) === ''
  let items: Iterable<Item> = isEmpty ? [] : itemsOf(group)
  const separator = converter.names.hasSeparators && converter.names.separatorAt(keysOf(place.path))
  if (separator && !isWhole) items = separated(items, separator, converter)
  const isBoxes = group.hasIndices && isBoolean(rest)
  if (isBoxes || prefix.length > 0) items = withoutGaps(items, prefix.length, isBoxes, converter)

  const list: unknown[] = []
  let sentKeys: Item[0][] | undefined
  for (const [key, item] of items) {
    const position = prefix[key as number]
    const isRequired = position?.isRequired ?? (rest.isNullable || isBoxes)
    const inner = inside(place, key, isRequired ? 'required' : position ? 'optional' : 'spare')
    const value = converter.convert(item, position?.shape ?? rest, inner)
    if (value === undefined && !position) continue
    if (key !== list.length) sentKeys ??= [...list.keys()]
    sentKeys?.push(key)
    list.push(value)
  }
  while (list.length > 0 && list.at(-1) === undefined && !prefix[list.length - 1]?.isRequired) {
    list.pop()
  }
  if (sentKeys) converter.sentKeys.set(list, sentKeys)
  return need === 'required' || report.filled > filled ? list : undefined
}

/** However the schema spells it: `literal([true, false])` is one too. */
function isBoolean({ variants }: Shape): boolean {
  const takesFalse = (one: Variant) => one.kind !== 'literal' || one.values.includes(false)
  return variants.every(isCheckbox) && variants.some(takesFalse)
}

/** Scripts give a new row a name of its own, as in `rows[new_7f][q]`. */
function hasNamedRows({ fields, depth }: Group, { variants }: Shape): boolean {
  const isInRow = (key = '', inner?: string) => key === '' || isIndex(key) || inner !== undefined
  return (
    variants.some(isObject) && fields.every(({ keys }) => isInRow(keys[depth], keys[depth + 1]))
  )
}

/** Cuts up the text of items that were sent with no index, and numbers the items anew. */
function* separated(
  items: Iterable<Item>,
  separator: string,
  { form }: Converting,
): Iterable<Item> {
  let added = 0
  for (const [key, item] of items) {
    const text = item && typeof item.key === 'number' && !item.hasNested && lastOf(item)
    if (typeof text !== 'string') {
      yield [key, item]
      continue
    }
    const pieces = text.split(separator, form.scope.counts.fields + 1)
    form.countUnsent(pieces.length - 1)
    for (const [at, piece] of pieces.entries()) {
      yield [(key as number) + added + at, groupOf(piece, (item as Group).depth)]
    }
    added += pieces.length - 1
  }
}

/** A tuple has all its first positions, and an unticked box leaves a gap that is an item. */
function* withoutGaps(
  items: Iterable<Item>,
  positions: number,
  isBoxes: boolean,
  { form }: Converting,
): Iterable<Item> {
  const all = [...items]
  const byKey = new Map(all)
  let length = positions
  for (const [key] of isBoxes ? all : []) length = Math.max(length, Number(key) + 1)
  if (isBoxes) form.countUnsent(Math.max(0, length - all.length))
  for (let at = 0; at < length; at++) yield [at, byKey.get(at)]
  yield* all.filter(([key]) => !(Number(key) < length))
}
