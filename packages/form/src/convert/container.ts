import type { Names } from '../sent/names'
import { type Group, lastOf, Parsed } from '../sent/sent'
import type { SentForm } from '../sent/sent-form'
import type { Shape, Variant } from '../shape/shape'
import { UNWANTED_FILE } from './problems'
import { type Place, type Problem, refuse } from './report'

/** What objects, lists and unions need of the converter that calls them. */
export interface Converting {
  readonly form: SentForm
  readonly names: Names
  readonly sentKeys: Map<unknown, (string | number)[]>
  convert(group: Group | undefined, shape: Shape, place: Place): unknown
  asVariant(group: Group, variant: Variant, place: Place): unknown
  drop(problem: Problem, place: Place): void
}

/** Text on its own goes to the schema, which may have a use for it, such as parsing it. */
export function misplaced(group: Group, problem: Problem, place: Place): unknown {
  const last = group.hasNested ? undefined : lastOf(group)
  if (last === '' && group.own.length === 1) return undefined
  if (typeof last === 'string') return refuse(place, problem, 'explains', last)
  if (!(last instanceof Parsed)) return refuse(place, last ? UNWANTED_FILE : problem, 'overrules')
  // It has a type of its own, so the schema's message says all that there is to say.
  place.report.filled++
  place.report.misfits++
  return last.value
}
