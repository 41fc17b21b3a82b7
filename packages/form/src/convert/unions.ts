import { documentOf } from '../sent/documents'
import { type Group, isSingle } from '../sent/sent'
import type { Variant } from '../shape/shape'
import type { Converting } from './container'
import { narrow } from './narrow'
import { type Place, Report } from './report'

/** A choice that is remembered holds on to its groups and its report. */
const OBJECTS_PER_CHOICE = 8

interface Trial {
  value: unknown
  report: Report
}

interface Choice {
  trial: Trial
  variants: Variant[]
  need: Place['need']
}

/** Picks the variant of a union that best fits what was sent, or the first of several that do. */
export class Unions {
  /** Without this, each level of a recursive union would multiply the work. */
  #choices: Map<object, Choice[]> | undefined

  constructor(private readonly converter: Converting) {}

  choose(group: Group, variants: Variant[], place: Place): unknown {
    const { need } = place
    const document = documentOf(group)
    // The groups of a document's items are made anew for each trial.
    const sent = (isSingle(group) && !group.hasNested && document) || group
    const earlier = this.#choices?.get(sent) ?? []
    let best = earlier.find((choice) => choice.variants === variants && choice.need === need)?.trial
    if (!best) {
      best = this.#tryEach(group, narrow(group, variants), place)
      if (place.report.isTrial && (group.hasNested || document)) {
        this.converter.form.countObjects(OBJECTS_PER_CHOICE)
        this.#choices ??= new Map()
        this.#choices.set(sent, [...earlier, { variants, need, trial: best }])
      }
    }
    place.report.absorb(best.report)
    return best.value
  }

  forget(): void {
    this.#choices = undefined
  }

  #tryEach(group: Group, variants: Variant[], place: Place): Trial {
    const { path, need } = place
    let best: Trial | undefined
    for (const variant of variants) {
      const report = new Report(variants.length > 1 || place.report.isTrial)
      const value = this.converter.asVariant(group, variant, { ...place, report })
      if (value === undefined && need === 'required') report.misfits++
      if (!best || report.isBetterThan(best.report)) best = { value, report }
      if (report.misfits + report.doubts === 0) break
    }
    // A schema reports a union as a whole, so it has no issue within it for a fault to explain.
    for (const fault of (best as Trial).report.faults) {
      if (fault.role === 'explains' && fault.path !== path) fault.role = 'overrules'
    }
    return best as Trial
  }
}
