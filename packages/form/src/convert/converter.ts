import { Group as Tree } from '@bodycap/fields/internal'
import { tooDeepForSchema } from '@bodycap/schema/internal'
import type { Names } from '../sent/names'
import { type Group, lastOf, Oversize, Parsed, type SentField } from '../sent/sent'
import type { SentForm } from '../sent/sent-form'
import {
  containerFor,
  isCheckbox,
  isContainer,
  type Shape,
  type Variant,
  withItems,
} from '../shape/shape'
import type { Converted } from './issues'
import { JsonText } from './json-text'
import { toList } from './list'
import { toObject } from './object'
import { Preprocessing } from './preprocess'
import { NOT_JSON, NOT_ONE_VALUE, REPEATED, tooLarge, UNKNOWN } from './problems'
import { inside, type Place, type Problem, Report, refuse } from './report'
import { fromSent } from './single'
import { numberOf } from './text'
import { Unions } from './unions'
import { refuseRepeatedUploads, urlIn } from './upload-urls'

const NOTHING = new Tree<SentField>([], 1)
/** Converting recurses, so this binds however high `counts.depth` is set. */
const DEEPEST = 512
/** A form with more is lost, and the rest of its documents go to the schema as they are. */
const MOST_MISFITS = 10_000

const isPlainList = (variant: Variant) => variant.kind === 'list' && variant.prefix.length === 0

/** Makes of what one request sent the value that its schema is to judge. */
export class Converter {
  /** For a list with gaps or named rows: the key under which each item was sent. */
  readonly sentKeys = new Map<unknown, (string | number)[]>()
  readonly #unions = new Unions(this)
  #json: JsonText | undefined
  #preprocessing: Preprocessing | undefined
  /** Shapes being made from nothing. One that requires itself would never end. */
  readonly #conjuring = new Set<Shape>()

  constructor(
    readonly form: SentForm,
    readonly names: Names,
    private readonly isStrict: boolean,
  ) {}

  async convertForm(root: Group, shape: Shape): Promise<Converted> {
    for (;;) {
      const report = new Report()
      const place: Place = { path: undefined, need: 'required', isCaught: false, report }
      const input = this.convert(root, shape, place)
      const pending = [this.#preprocessing, this.form.uploads].flatMap(
        (one) => one?.pending.splice(0) ?? [],
      )
      if (pending.length === 0) {
        refuseRepeatedUploads(report)
        return { input, report, sentKeys: this.sentKeys }
      }
      await Promise.all(pending)
      this.#unions.forget()
    }
  }

  /** Gives `undefined` for what is absent. */
  convert(group: Group | undefined, shape: Shape, place: Place): unknown {
    const { need, report } = place
    const { misfits } = report
    const inner = { ...place, isCaught: place.isCaught || shape.isCaught === true }
    if (shape.isNullable) inner.need = 'spare'
    let value = group && this.#fromGroup(group, shape, inner)
    // A trial may come back to the group.
    if (!report.isTrial) group?.prune()
    if (value === undefined || shape.isCaught) report.misfits = misfits
    if (value === undefined && need === 'required') value = this.#fillIn(shape, inner)
    if (value === undefined && need === 'optional' && group) value = cleared(group, shape, report)
    return value
  }

  /** Drops something that was sent, which is an issue in strict mode. */
  drop(problem: Problem, { path, report }: Place): void {
    report.doubts++
    if (!this.isStrict) return
    refuse({ path, report, need: 'spare', isCaught: false }, problem, 'overrules')
  }

  #fillIn(shape: Shape, place: Place): unknown {
    const { variants, isNullable } = shape
    const isConjured = variants.every(isContainer) && !this.#conjuring.has(shape)
    if (!isNullable && !isConjured && !variants.every(isCheckbox)) {
      if (!place.isCaught) place.report.misfits++
      return undefined
    }
    place.report.repairs++
    this.form.countObjects(1)
    if (isNullable || !isConjured) return isNullable ? null : false
    this.#conjuring.add(shape)
    const empty = this.#asShape(NOTHING, shape, place)
    this.#conjuring.delete(shape)
    return empty
  }

  #fromGroup(group: Group, shape: Shape, place: Place): unknown {
    if (group.depth > DEEPEST) throw tooDeepForSchema(DEEPEST)
    if (!shape.preprocess) return this.#asShape(group, shape, place)
    this.#preprocessing ??= new Preprocessing()
    return this.#preprocessing.convert(group, shape, place, this.#asShape)
  }

  readonly #asShape = (sent: Group, shape: Shape, place: Place): unknown => {
    const last = lastOf(sent)
    const { report } = place
    if (last instanceof Parsed && !sent.hasNested) {
      if (isTakenAsItIs(last.value, shape) || report.misfits > MOST_MISFITS) {
        report.filled++
        return last.value
      }
    }
    this.#json ??= new JsonText(this.form)
    const group = this.#json.read(sent, shape)
    if (!group) return refuse(place, NOT_JSON, 'explains', last)
    const { variants } = shape
    if (variants.length > 1) return this.#unions.choose(group, variants, place)
    return this.asVariant(group, variants[0] as Variant, place)
  }

  asVariant(group: Group, variant: Variant, place: Place): unknown {
    if (variant.kind === 'any' && group.hasNested) {
      return this.asVariant(group, containerFor(variant, group.hasNames), place)
    }
    if (variant.kind === 'list') return toList(this, group, variant, place)
    const oversize = group.own.find(({ value }) => value instanceof Oversize)?.value
    if (oversize instanceof Oversize) {
      // No fallback of the schema's may hide that something was dropped.
      return refuse({ ...place, isCaught: false }, tooLarge(oversize.limit), 'overrules')
    }
    if (variant.kind === 'object') return toObject(this, group, variant, place)
    const { own } = group
    if (own.length === 0) {
      return group.hasNested ? refuse(place, NOT_ONE_VALUE, 'overrules') : undefined
    }
    if (own.length > 1 || group.hasAppended) this.drop(REPEATED, place)
    for (const key of group.hasNested ? group.children.keys() : []) {
      this.drop(UNKNOWN, inside(place, key, 'spare'))
    }
    const { uploads } = this.form
    const url = uploads && variant.kind === 'file' && urlIn(own)
    return url ? uploads.fileAt(url, variant, place) : fromSent(own, variant, place)
  }
}

function isTakenAsItIs(value: unknown, { isNullable, isCoerced = false }: Shape): boolean {
  if (typeof value === 'string') return isCoerced && numberOf(value) !== undefined
  return value === null && isNullable
}

/** What a blank leaves of something optional. A file input is blank when it was left alone. */
function cleared(group: Group, { variants, isNullable }: Shape, report: Report): unknown {
  if (withItems(variants).some(({ kind }) => kind === 'file')) return undefined
  const isList = group.hasAppended ? variants.some(isPlainList) : variants.every(isPlainList)
  const value = isList ? [] : isNullable ? null : undefined
  if (value !== undefined) report.cleared++
  return value
}
