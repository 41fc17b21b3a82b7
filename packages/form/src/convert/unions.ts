import { type Group, Parsed } from '../sent/group'
import type { Variant } from '../shape/shape'
import { type Place, Report } from './report'
import { matchLiteral } from './text'

interface Trial {
  value: unknown
  report: Report
}

interface Choice extends Trial {
  variants: Variant[]
  isRequired: boolean
}

/** By union: the keys that tell its objects apart, with the values that each variant allows. */
type Tags = [key: string, allowed: Map<Variant, readonly unknown[]>][]
const tagsByUnion = new WeakMap<Variant[], Tags>()

/** Picks the variant of a union that best fits what was sent, or the first of several that do. */
export class Unions {
  /** Without this, each level of a recursive union would multiply the work. */
  #choices: Map<Group, Choice[]> | undefined

  constructor(private readonly convert: (group: Group, as: Variant, place: Place) => unknown) {}

  choose(group: Group, variants: Variant[], place: Place): unknown {
    const { isRequired } = place
    const earlier = this.#choices?.get(group) ?? []
    let best: Trial | undefined = earlier.find(
      (choice) => choice.variants === variants && choice.isRequired === isRequired,
    )
    if (!best) {
      best = this.#tryEach(group, narrow(group, variants), place)
      if (place.report.isTrial && (group.hasNested || group.document)) {
        this.#choices ??= new Map()
        this.#choices.set(group, [...earlier, { ...best, variants, isRequired }])
      }
    }
    place.report.absorb(best.report)
    return best.value
  }

  #tryEach(group: Group, variants: Variant[], place: Place): Trial {
    let best: Trial | undefined
    for (const variant of variants) {
      const report = new Report(true)
      const value = this.convert(group, variant, { ...place, report })
      if (value === undefined && place.isRequired) report.misfits++
      if (!best || report.isBetterThan(best.report)) best = { value, report }
      if (report.misfits + report.doubts === 0) break
    }
    // A schema reports a union as a whole, so it has no issue within it for a fault to explain.
    for (const fault of (best as Trial).report.faults) {
      if (fault.role === 'explains' && fault.path !== place.path) fault.role = 'overrules'
    }
    return best as Trial
  }
}

/** Leaves the variants whose tag was sent, so that other mistakes cannot make another look better. */
function narrow(group: Group, variants: Variant[]): Variant[] {
  let left = variants
  for (const [key, allowed] of tagsOf(variants)) {
    const tag = group.children.get(key)?.values.at(-1)
    const matching = left.filter((variant) => {
      const values = allowed.get(variant) ?? []
      if (typeof tag === 'string') return matchLiteral(tag, values) !== undefined
      return tag instanceof Parsed && values.includes(tag.value)
    })
    if (matching.length > 0) left = matching
  }
  return left
}

function tagsOf(variants: Variant[]): Tags {
  let tags = tagsByUnion.get(variants)
  if (tags) return tags
  const objects = variants.filter((variant) => variant.kind === 'object')
  tags = []
  for (const key of objects[0]?.members.keys() ?? []) {
    const allowed = new Map<Variant, readonly unknown[]>()
    for (const object of objects) {
      const options = object.members.get(key)?.shape.variants
      if (!options?.every((option) => option.kind === 'literal')) continue
      allowed.set(
        object,
        options.flatMap(({ values }) => values),
      )
    }
    if (allowed.size === objects.length) tags.push([key, allowed])
  }
  tagsByUnion.set(variants, tags)
  return tags
}
