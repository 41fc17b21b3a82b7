import { issueCode, issueWeight, type SchemaIssue } from '../issues'
import type { Kind, Later, Outline } from './outline'

/** A library builds this many issues in about a tenth of a second. */
export const MOST_MISFITS = 10_000
/** Any deeper, and this walk might overflow the stack where the library would not. */
const DEEPEST = 256
/** Valibot leaves these out of a record, unchecked. */
const SKIPPED_KEYS = new Set(['constructor', 'prototype'])
/** A walk of fewer steps is cheaper to repeat than to remember. */
const WORTH_REMEMBERING = 100

const NONE: readonly never[] = []

const NAMES: Record<Kind, string> = {
  string: 'text',
  number: 'a number',
  bigint: 'a big integer',
  boolean: 'true or false',
  null: 'null',
  array: 'a list',
  object: 'an object',
}

type Weights = Map<unknown, Map<Outline, number>>
type Key = string | number

const kindOf = (value: unknown) =>
  (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value) as Kind

const isExcused = (value: unknown, outline: Outline) =>
  value === undefined ? outline.isOptional : value === null && outline.isNullable

const isAdmitted = (value: unknown, { kinds, values }: Outline) =>
  (!kinds || kinds.includes(kindOf(value))) && (!values || values.has(value))

const at = (container: unknown, key: Key) => (container as Record<Key, unknown>)[key]

/** Libraries differ on a key that is there and `undefined`, and on one such as `toString`. */
const isInDoubt = (container: unknown, key: Key, value = at(container, key)) =>
  value === undefined ? key in (container as object) : typeof value === 'function'

/** Whether a value is of the outline's kind, and has its tags. */
function resembles(value: unknown, outline: Outline): boolean {
  if (isExcused(value, outline)) return true
  if (!isAdmitted(value, outline)) return false
  return (outline.members ?? []).every((member) => {
    const tag = member.outline()
    return !tag.values || isInDoubt(value, member.key) || resembles(at(value, member.key), tag)
  })
}

/** Holds a value against an outline, and weighs the issues that the schema is sure to have. */
export class Survey {
  readonly issues: SchemaIssue[] = []
  readonly #path: Key[] = []
  /** The options of nested unions would walk the same values exponentially often. */
  readonly #remembered = { alone: new Map() as Weights, inIntersection: new Map() as Weights }
  /** How many unions are trying their options, whose misfits are not listed. */
  #trials = 0
  #intersections = 0
  #steps = 0

  /** Stops soon after `MOST_MISFITS`. */
  weigh(value: unknown, outline: Outline): number {
    this.#steps++
    if (isExcused(value, outline)) return 0
    if (!isAdmitted(value, outline)) return this.#refuse(value, outline)
    if (outline.anyOf) return this.#weighUnion(value, outline.anyOf, outline.isTagged)
    if (outline.allOf) return this.#weighIntersection(value, outline.allOf)
    let weight = 0
    for (const issue of outline.check?.(value) ?? NONE) {
      weight += this.#misfit(issueCode(issue), issue.message)
    }
    if (!outline.members && !outline.rest) return weight
    for (const { key, outline: member } of outline.members ?? []) {
      if (weight > MOST_MISFITS) return weight
      weight += this.#weighAt(value, key, member)
    }
    if (outline.kinds?.[0] === 'array') return weight + this.#weighItems(value as [], outline)
    return weight + this.#weighOtherKeys(value as object, outline)
  }

  #weighItems(list: unknown[], outline: Outline): number {
    const { members, rest, mostItems = list.length } = outline
    if (list.length > mostItems) {
      // The library would check every item before it counts them.
      return this.#misfit('invalid_value', `Expected at most ${mostItems} items`) * list.length
    }
    if (!rest) return 0
    let weight = 0
    for (let index = members?.length ?? 0; index < list.length && weight <= MOST_MISFITS; index++) {
      weight += this.#weighAt(list, index, rest)
    }
    return weight
  }

  #weighOtherKeys(object: object, { members, rest, sharesKeys }: Outline): number {
    if (!rest || ArrayBuffer.isView(object) || (sharesKeys && this.#intersections > 0)) return 0
    let weight = 0
    for (const key of Object.keys(object)) {
      if (SKIPPED_KEYS.has(key) || members?.some((member) => member.key === key)) continue
      weight += this.#weighAt(object, key, rest)
      if (weight > MOST_MISFITS) break
    }
    return weight
  }

  #weighAt(container: unknown, key: Key, outline: Later): number {
    const value = at(container, key)
    if (isInDoubt(container, key, value) || this.#path.length >= DEEPEST) return 0
    this.#path.push(key)
    const weight = this.weigh(value, outline())
    this.#path.pop()
    return weight
  }

  #weighIntersection(value: unknown, parts: readonly Later[]): number {
    this.#intersections++
    const weight = parts.reduce((sum, part) => sum + this.weigh(value, part()), 0)
    this.#intersections--
    return weight
  }

  #weighUnion(value: unknown, options: readonly Later[], isTagged = false): number {
    const likely = options.filter((option) => resembles(value, option()))
    if (likely.length === 1) return this.weigh(value, (likely[0] as Later)())
    let weight = 0
    for (const option of likely.length > 0 || isTagged ? likely : options) {
      const misfits = this.#try(value, option())
      if (misfits === 0) return 0
      weight += misfits
    }
    return weight + this.#misfit('invalid_type', 'Fits none of its alternatives')
  }

  #try(value: unknown, option: Outline): number {
    const remembered = this.#remembered[this.#intersections > 0 ? 'inIntersection' : 'alone']
    const known = remembered.get(value)?.get(option)
    if (known !== undefined) return known
    const start = this.#steps
    this.#trials++
    const weight = this.weigh(value, option)
    this.#trials--
    if (this.#steps - start > WORTH_REMEMBERING) {
      remembered.set(value, (remembered.get(value) ?? new Map()).set(option, weight))
    }
    return weight
  }

  #refuse(value: unknown, { kinds }: Outline): number {
    if (value === undefined) return this.#misfit('required', 'Required')
    if (!kinds) return this.#misfit('invalid_value', 'Not one of the allowed values')
    if (!kinds[0]) return this.#misfit('unknown_field', 'Unknown field')
    return this.#misfit('invalid_type', `Expected ${NAMES[kinds[0]]}`)
  }

  #misfit(code: string, message: string): number {
    const isListed = this.#trials === 0 && this.issues.length < MOST_MISFITS
    if (isListed) this.issues.push({ path: [...this.#path], message, code })
    return issueWeight(this.#path)
  }
}
