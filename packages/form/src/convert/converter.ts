import { tooDeepForSchema } from '@bodycap/schema/internal'
import { Group } from '../sent/group'
import { Parsed } from '../sent/sent'
import type { Shape, Variant } from '../shape/shape'
import { toList, toObject, toUndescribed } from './containers'
import type { Path, Place } from './report'
import { fromSent, type Single } from './single'
import { Unions } from './unions'

const NOTHING = new Group(1)
/** Converting recurses, so this binds however high `counts.depth` is set. */
const DEEPEST = 512

const isContainer = ({ kind }: Variant) => kind === 'object' || kind === 'list'
const isCheckbox = (variant: Variant) =>
  variant.kind === 'boolean' ||
  (variant.kind === 'literal' && variant.values.every((value) => typeof value === 'boolean'))

/** Makes of what one request sent the value that its schema is to judge. */
export class Converter {
  /** For a list with gaps: the index under which each item was sent. */
  readonly sentIndices = new Map<unknown, (string | number)[]>()
  readonly #unions = new Unions((group, variant, place) => this.#as(group, variant, place))
  /** Shapes being made from nothing. One that requires itself would never end. */
  readonly #conjuring = new Set<Shape>()

  constructor(private readonly isStrict: boolean) {}

  /** Gives `undefined` for what is absent. */
  convert(group: Group | undefined, shape: Shape, place: Place): unknown {
    const { path, isRequired, report } = place
    if (isRequired && shape.isNullable) {
      return this.convert(group, shape, { path, isRequired: false, report }) ?? null
    }
    const value = group ? this.#fromGroup(group, shape, place) : undefined
    // A trial may come back to the group.
    if (!report.isTrial) group?.prune()
    if (value !== undefined || !isRequired) return value
    if (shape.variants.every(isCheckbox)) return false
    if (shape.variants.every(isContainer) && !this.#conjuring.has(shape)) {
      this.#conjuring.add(shape)
      const empty = this.#fromGroup(NOTHING, shape, place)
      this.#conjuring.delete(shape)
      return empty
    }
    report.misfits++
    return undefined
  }

  /** Drops something that was sent, which is an issue in strict mode. */
  drop(path: Path, why: 'unknown' | 'repeated', { report }: Place): void {
    report.doubts++
    if (!this.isStrict) return
    report.refuse(path, why === 'unknown' ? 'Unknown field' : 'Sent more than once')
  }

  #fromGroup(group: Group, { variants, isNullable }: Shape, place: Place): unknown {
    if (group.depth > DEEPEST) throw tooDeepForSchema(DEEPEST)
    const last = group.values.at(-1)
    if (isNullable && last instanceof Parsed && last.value === null && !group.hasNested) {
      place.report.filled++
      return null
    }
    if (variants.length > 1) return this.#unions.choose(group, variants, place)
    return this.#as(group, variants[0] as Variant, place)
  }

  #as(group: Group, variant: Variant, place: Place): unknown {
    if (variant.kind === 'object') return toObject(this, group, variant, place)
    if (variant.kind === 'list') return toList(this, group, variant, place)
    if (variant.kind === 'any' && group.hasNested) return toUndescribed(this, group, variant, place)
    return this.#toSingle(group, variant, place)
  }

  #toSingle(group: Group, variant: Single, place: Place): unknown {
    const { path, report } = place
    const last = group.values.at(-1)
    if (last === undefined) {
      if (!group.hasNested) return undefined
      report.refuse(path, 'Expected one value, not a list or a group of fields')
      return null
    }
    if (group.values.length > 1) this.drop(path, 'repeated', place)
    if (group.appended.length > 0) this.drop(path, 'repeated', place)
    if (group.keyed.length > 0) {
      for (const key of group.children.keys()) this.drop({ parent: path, key }, 'unknown', place)
    }
    return fromSent(last, variant, place)
  }
}
