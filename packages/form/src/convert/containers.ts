import { CHARSET_FIELD } from '@bodycap/fields/internal'
import type { Group } from '../sent/group'
import { Parsed, UNSTORED } from '../sent/sent'
import {
  type AnyVariant,
  type ListVariant,
  memberShape,
  type ObjectVariant,
  type Shape,
  UNDESCRIBED,
  UNNAMED,
} from '../shape/shape'
import type { Converter } from './converter'
import { indexKey, type Place } from './report'
import { UNWANTED_FILE } from './single'

const NOT_AN_OBJECT = 'Expected a group of fields, or a JSON or MessagePack object'
const NOT_A_LIST = 'Expected a list'

const containersOf = (rest: Shape): { list: ListVariant; record: ObjectVariant } => ({
  list: { kind: 'list', prefix: [], rest },
  record: { kind: 'object', members: new Map(), patterns: [], rest },
})
const OF_UNDESCRIBED = containersOf(UNDESCRIBED)
const OF_UNNAMED = containersOf(UNNAMED)

const inside = ({ path, report }: Place, key: string | number, isRequired: boolean): Place => ({
  path: { parent: path, key },
  isRequired,
  report,
})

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
  const { path, isRequired, report } = place
  const { document, values, children } = group
  const isWhole = document !== undefined && !Array.isArray(document)
  if (group.appended.length > 0 || (!isWhole && values.some((value) => value !== ''))) {
    return misplaced(group, NOT_AN_OBJECT, place)
  }
  const filledBefore = report.filled
  if (isWhole) report.filled++
  if (isWhole && values.length > 1) converter.drop(path, 'repeated', place)

  const object: Record<string, unknown> = {}
  const fill = (key: string, shape: Shape, isNeeded: boolean) => {
    const value = converter.convert(children.get(key), shape, inside(place, key, isNeeded))
    // A schema would take the inherited `constructor` for a field of that name.
    if (value !== undefined || key in object || (isNeeded && isTyped(shape))) object[key] = value
  }
  for (const [key, member] of variant.members) fill(key, member.shape, member.isRequired)
  for (const [key, child] of children) {
    if (variant.members.has(key) || (!path && key === CHARSET_FIELD)) continue
    const shape = memberShape(variant, key)
    if (shape && !(shape === UNNAMED && child.holdsOnly(UNSTORED))) {
      fill(key, shape, shape.isNullable)
    } else {
      converter.drop({ parent: path, key }, 'unknown', place)
      // A row of misspelled names is not a blank one.
      if (!child.holdsOnly('')) report.filled++
    }
  }
  return isRequired || report.filled > filledBefore ? object : undefined
}

export function toList(
  converter: Converter,
  group: Group,
  { prefix, rest }: ListVariant,
  place: Place,
): unknown {
  const { path, isRequired, report } = place
  const isWhole = Array.isArray(group.document)
  if (group.hasNames || (group.isSingle && !isWhole)) return misplaced(group, NOT_A_LIST, place)
  const filledBefore = report.filled
  if (isWhole) report.filled++
  if (isWhole && group.values.length > 1) converter.drop(path, 'repeated', place)
  // An object can be a list of one, but a union should rather take it as an object.
  if (!isWhole && group.document) report.doubts++

  const list = prefix.map((member, at) =>
    converter.convert(group.itemAt(String(at)), member.shape, inside(place, at, member.isRequired)),
  )
  const indices: (string | number)[] = prefix.map((_, at) => at)
  // `tags=` is an empty value for the list, and not a list of one empty value.
  const isEmpty = group.values.length === 1 && group.values[0] === '' && !group.hasNested
  for (const item of group.items) {
    const index = indexKey(item.key)
    if (isEmpty || Number(index) < prefix.length) continue
    const value = converter.convert(item, rest, inside(place, index, rest.isNullable))
    if (value === undefined) continue
    list.push(value)
    indices.push(index)
  }
  while (list.length > 0 && list.at(-1) === undefined && !prefix[list.length - 1]?.isRequired) {
    list.pop()
  }
  if (indices.some((index, at) => index !== at)) converter.sentIndices.set(list, indices)
  return isRequired || report.filled > filledBefore ? list : undefined
}

/** With no word from the schema, indices make a list and other keys an object. */
export function toUndescribed(
  converter: Converter,
  group: Group,
  { isNamed }: AnyVariant,
  place: Place,
): unknown {
  const { list, record } = isNamed ? OF_UNDESCRIBED : OF_UNNAMED
  if (group.hasNames) return toObject(converter, group, record, place)
  return toList(converter, group, list, place)
}

/** Text on its own goes to the schema, which may have a use for it, such as parsing it. */
function misplaced(group: Group, message: string, { path, report }: Place): unknown {
  const last = group.hasNested ? undefined : group.values.at(-1)
  if (last === '' && group.values.length === 1) return undefined
  if (last instanceof Parsed) {
    // It has a type of its own, so the schema's message says all that there is to say.
    report.filled++
    report.misfits++
    return last.value
  }
  if (typeof last === 'string') {
    report.refuse(path, message, 'explains')
    return last
  }
  report.refuse(path, last === undefined ? message : UNWANTED_FILE)
  return null
}
