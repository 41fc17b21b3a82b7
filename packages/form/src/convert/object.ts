import { CHARSET_FIELD, isIndex, sparseObject } from '@bodycap/fields/internal'
import { documentOf, keysIn, memberOf } from '../sent/documents'
import { type Group, holdsOnly, UNSTORED } from '../sent/sent'
import { memberShape, type ObjectVariant, type Shape, UNNAMED } from '../shape/shape'
import { type Converting, misplaced } from './container'
import { NOT_AN_OBJECT, REPEATED, UNKNOWN } from './problems'
import { inside, type Place } from './report'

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
  converter: Converting,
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
    const member = members.get(key)
    const shape = memberShape(variant, key)
    const sent = memberOf(group, key)
    if (!path && !member && isHousekeeping(key, shape)) continue
    if (!shape || (!member && shape === UNNAMED && holdsOnly(sent as Group, UNSTORED))) {
      converter.drop(UNKNOWN, inside(place, key, 'spare'))
      // A row of misspelled names is not a blank one.
      if (!holdsOnly(sent as Group, '')) report.filled++
      continue
    }
    const isRequired = member?.isRequired ?? shape.isNullable
    const inner = (sent || isRequired) && inside(place, key, isRequired ? 'required' : 'optional')
    const value = inner ? converter.convert(sent, shape, inner) : undefined
    // A schema would take the inherited `constructor` for a field of that name.
    const keepsKey = key in object || (isRequired && isTyped(shape))
    if (value !== undefined || keepsKey) object[key] = value
  }
  const clears = need === 'optional' && report.cleared > cleared && report.misfits === misfits
  return need === 'required' || report.filled > filled || clears ? object : undefined
}
