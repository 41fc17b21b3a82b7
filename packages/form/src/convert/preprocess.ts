import { isRecord } from '@bodycap/core/internal'
import { plainValue } from '@bodycap/fields/internal'
import { groupOf } from '../sent/documents'
import { type Group, holdsOnly, lastOf, Parsed } from '../sent/sent'
import type { Preprocess } from '../shape/hints'
import { isList, type Shape } from '../shape/shape'
import { type Place, Report } from './report'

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
  readonly #results = new Map<Preprocess, Map<unknown, Record<string, unknown>>>()

  convert(group: Group, shape: Shape, place: Place, convert: Convert): unknown {
    const preprocess = shape.preprocess as Preprocess
    const isBlank = holdsOnly(group, '')
    const isMeant = !isBlank || place.need === 'required' || preprocess.wantsBlanks
    const sent = isMeant ? asSent(group, shape) : undefined
    const made = sent === undefined ? THREW : this.#run(preprocess, group, 'sent', sent)
    if (made !== THREW && !fits(made, shape, convert)) {
      const report = new Report(place.report.isTrial)
      const converted = convert(group, shape, { ...place, report })
      // A function that was written for text may throw on anything else, which would be a 500.
      if (converted === sent || this.#run(preprocess, group, 'converted', converted) !== THREW) {
        place.report.absorb(report)
        return converted
      }
      place.report.misfits++
    }
    if (made === THREW) return convert(group, shape, place)
    if (!isBlank) place.report.filled++
    return sent
  }

  #run(preprocess: Preprocess, group: Group, input: string, value: unknown): unknown {
    const byField = this.#results.get(preprocess) ?? new Map()
    const results = byField.get(group.fields[0]) ?? {}
    this.#results.set(preprocess, byField.set(group.fields[0], results))
    const key = `${input} ${group.depth}`
    if (key in results) return results[key]
    results[key] = THREW
    try {
      // The function may edit its argument.
      const made = preprocess.run(typeof value === 'object' ? copyOf(value) : value)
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
  if (!group.fields.every(({ value }) => typeof value === 'string')) return undefined
  if (!group.hasNested && !variants.some(isList)) return lastOf(group)
  if (group.hasNested && group.depth > DEEPEST_TREE) return undefined
  try {
    return plainValue(group as Parameters<typeof plainValue>[0])
  } catch {
    // A name is both a value and a container, which converting will report.
    return undefined
  }
}

function fits(made: unknown, shape: Shape, convert: Convert): boolean {
  if (made === undefined || made === null) return shape.preprocess?.wantsBlanks ?? false
  const report = new Report(true)
  const place: Place = { path: undefined, need: 'required', isCaught: false, report }
  convert(groupOf(new Parsed(made), 1), shape, place)
  return report.misfits + report.doubts + report.repairs === 0
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf)
  if (!isRecord(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)]))
}
