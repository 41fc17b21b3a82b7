import { CHARSET_FIELD, isIndex, sparseObject } from '@bodycap/fields/internal'
import { documentOf, groupOf, itemsOf, keysIn, memberOf } from '../sent/documents'
import type { Names } from '../sent/names'
import { type Group, holdsOnly, isSingle, lastOf, Parsed, UNSTORED } from '../sent/sent'
import type { SentForm } from '../sent/sent-form'
import {
  type AnyVariant,
  isObject,
  type ListVariant,
  memberShape,
  type ObjectVariant,
  type Shape,
  UNDESCRIBED,
  UNNAMED,
} from '../shape/shape'
import { NOT_A_LIST, NOT_AN_OBJECT, REPEATED, UNKNOWN, UNWANTED_FILE } from './problems'
import { inside, keysOf, type Place, type Problem, refuse } from './report'

/** What a container needs of the converter that calls it. */
interface Converter {
  readonly form: SentForm
  readonly names: Names
  readonly sentKeys: Map<unknown, (string | number)[]>
  convert(group: Group | undefined, shape: Shape, place: Place): unknown
  drop(problem: Problem, place: Place): void
}

type Item = [key: string | number, item: Group | undefined]

/** Hidden inputs for a browser or for other middleware, which are no mistake of the form's. */
function isHousekeeping(key: string, shape: Shape | undefined): boolean {
  if (key !== '_method' && key !== '_csrf') return key === CHARSET_FIELD
  return !shape?.variants.some(
    (one) => one.kind === 'any' || (one.kind === 'string' && one.isPlain),
  )
}

/**
 * Such a field keeps its key when it is required and absent, or Valibot would give the object's
 * message in place of the field's. A string must not: it may be coerced to "undefined".
 */
const isTyped = ({ variants }: Shape) =>
  variants.some(({ kind }) => kind !== 'any') && variants.every(({ kind }) => kind !== 'string')

export function toObject(
  converter: Converter,
  group: Group,
  variant: ObjectVariant,
  place: Place,
): unknown {
  const { path, need, report } = place
  const document = documentOf(group)
  const isWhole = document !== undefined && !Array.isArray(document)
  if (group.hasAppended || (!isWhole && group.own.some(({ value }) => value !== ''))) {
    return misplaced(group, NOT_AN_OBJECT, place)
  }
  const { filled, cleared, misfits } = report
  if (isWhole) report.filled++
  if (isWhole && group.own.length > 1) converter.drop(REPEATED, place)

  const keys = [...keysIn(group)]
  const object: Record<string, unknown> = keys.some(isIndex) ? sparseObject() : {}
  const { members } = variant
  for (const key of [...members.keys(), ...keys.filter((key) => !members.has(key))]) {
    const shape = memberShape(variant, key)
    const sent = memberOf(group, key)
    if (!path && !members.has(key) && isHousekeeping(key, shape)) continue
    if (sent && (!shape || (shape === UNNAMED && !members.has(key) && holdsOnly(sent, UNSTORED)))) {
      converter.drop(UNKNOWN, inside(place, key, 'spare'))
      // A row of misspelled names is not a blank one.
      if (!holdsOnly(sent, '')) report.filled++
    } else if (shape) {
      const isRequired = members.get(key)?.isRequired ?? shape.isNullable
      const inner = inside(place, key, isRequired ? 'required' : 'optional')
      const value = sent || isRequired ? converter.convert(sent, shape, inner) : undefined
      // A schema would take the inherited `constructor` for a field of that name.
      if (value !== undefined || key in object || (isRequired && isTyped(shape)))
        object[key] = value
    }
  }
  const clears = need === 'optional' && report.cleared > cleared && report.misfits === misfits
  return need === 'required' || report.filled > filled || clears ? object : undefined
}

export function toList(
  converter: Converter,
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
  const isBoxes = group.hasIndices && rest.variants.every(({ kind }) => kind === 'boolean')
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

/** Scripts give a new row a name of its own, as in `rows[new_7f][q]`. */
function hasNamedRows({ fields, depth }: Group, { variants }: Shape): boolean {
  const isInRow = (key = '', inner?: string) => key === '' || isIndex(key) || inner !== undefined
  return (
    variants.some(isObject) && fields.every(({ keys }) => isInRow(keys[depth], keys[depth + 1]))
  )
}

/** Cuts up the text of items that were sent with no index, and numbers the items anew. */
function* separated(items: Iterable<Item>, separator: string, { form }: Converter): Iterable<Item> {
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
  { form }: Converter,
): Iterable<Item> {
  const all = [...items]
  const byKey = new Map(all)
  let length = positions
  for (const [key] of isBoxes ? all : []) length = Math.max(length, Number(key) + 1)
  if (isBoxes) form.countUnsent(Math.max(0, length - all.length))
  for (let at = 0; at < length; at++) yield [at, byKey.get(at)]
  yield* all.filter(([key]) => !(Number(key) < length))
}

/** With no word from the schema, indices make a list and other keys an object. */
export function toUndescribed(
  converter: Converter,
  group: Group,
  { isNamed }: AnyVariant,
  place: Place,
): unknown {
  const rest = isNamed ? UNDESCRIBED : UNNAMED
  if (!group.hasNames) return toList(converter, group, { kind: 'list', prefix: [], rest }, place)
  return toObject(
    converter,
    group,
    { kind: 'object', members: NO_MEMBERS, patterns: [], rest },
    place,
  )
}

const NO_MEMBERS = new Map()

/** Text on its own goes to the schema, which may have a use for it, such as parsing it. */
function misplaced(group: Group, problem: Problem, place: Place): unknown {
  const last = group.hasNested ? undefined : lastOf(group)
  if (last === '' && group.own.length === 1) return undefined
  if (typeof last === 'string') return refuse(place, problem, 'explains', last)
  if (!(last instanceof Parsed)) return refuse(place, last ? UNWANTED_FILE : problem, 'overrules')
  // It has a type of its own, so the schema's message says all that there is to say.
  place.report.filled++
  place.report.misfits++
  return last.value
}
