import { isRecord } from '@bodycap/core/internal'
import { plainValue } from '@bodycap/fields/internal'
import { groupOf } from '../sent/documents'
import { type Group, holdsOnly, Parsed } from '../sent/sent'
import type { Preprocess, Step } from '../shape/hints'
import { isCheckbox, isList, type Shape } from '../shape/shape'
import { type Place, Report } from './report'
import { meantBy } from './single'

const THREW = Symbol('threw')
/** Each level copies all that is below it, which a recursive schema would do without end. */
const DEEPEST_TREE = 4

type Convert = (group: Group, shape: Shape, place: Place) => unknown

/**
 * Gives the app's own conversion what was sent, if it makes the right type of that. Only the
 * function is tried out, so the schema and its checks still run once.
 */
export class Preprocessing {
  /** Async functions that were started. The form is converted again once they have settled. */
  readonly pending: Promise<unknown>[] = []
  /** By function, and by the field that starts a group: what each input gave. */
  readonly #results = new Map<Step, Map<unknown, Record<string, unknown>>>()

  convert(group: Group, shape: Shape, place: Place, convert: Convert): unknown {
    const { steps, wantsBlanks } = shape.preprocess as Preprocess
    const sent = asSent(group, shape)
    const isBlank = typeof sent === 'string' ? sent === '' : holdsOnly(group, '')
    if (sent === undefined || (isBlank && place.need !== 'required' && !wantsBlanks)) {
      return convert(group, shape, place)
    }
    const results = steps.map((step) => this.#run(step, group, 'sent', sent))
    const made = results.filter((result) => result !== THREW)
    if (made.length === 0) return convert(group, shape, place)
    if (!made.some((result) => fits(result, shape, place, convert))) {
      const report = new Report(place.report.isTrial)
      const converted = convert(group, shape, { ...place, report })
      // A function that was written for text may throw on anything else, which would be a 500.
      const survives = (step: Step) => this.#run(step, group, 'converted', converted) !== THREW
      if (converted === sent || steps.every(survives)) {
        place.report.absorb(report)
        return converted
      }
      place.report.misfits++
    }
    if (!isBlank) place.report.filled++
    return sent
  }

  #run(step: Step, group: Group, input: string, value: unknown): unknown {
    const byField = this.#results.get(step) ?? new Map()
    const results = byField.get(group.fields[0]) ?? {}
    this.#results.set(step, byField.set(group.fields[0], results))
    const key = `${input} ${group.depth}`
    if (key in results) return results[key]
    results[key] = THREW
    try {
      // The function may edit its argument.
      const made = step(typeof value === 'object' ? copyOf(value) : value)
      if (!(made instanceof Promise)) results[key] = made
      else
        this.pending.push(
          made.then(
            (result) => (results[key] = result),
            () => {},
          ),
        )
    } catch {
      // The schema runs the function again, and reports this if it still matters.
    }
    return results[key]
  }
}

/** The text of a group as an untyped form would give it, but for repeats of one value. */
function asSent(group: Group, { variants }: Shape): unknown {
  const { fields } = group
  if (fields.length === 0 || fields.some(({ value }) => typeof value !== 'string')) return undefined
  if (!group.hasNested && !variants.some(isList)) {
    return meantBy(group.own, variants.every(isCheckbox))
  }
  if (group.hasNested && group.depth > DEEPEST_TREE) return undefined
  try {
    return plainValue(group as Parameters<typeof plainValue>[0])
  } catch {
    // A name is both a value and a container, which converting will report.
    return undefined
  }
}

function fits(made: unknown, shape: Shape, { path }: Place, convert: Convert): boolean {
  if (made === undefined || made === null) return shape.preprocess?.wantsBlanks ?? false
  const report = new Report(true)
  const place: Place = { path, need: 'required', isCaught: false, report }
  convert(groupOf(new Parsed(made), 1), shape, place)
  // An upload's URL is no file until it is converted.
  return report.misfits + report.doubts + report.repairs + report.uploads.length === 0
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf)
  if (!isRecord(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)]))
}
