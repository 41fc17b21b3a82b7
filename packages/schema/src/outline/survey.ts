import type { SchemaIssue } from '../issues'
import type { Kind, Later, Outline } from './outline'

/** A library builds this many issues in about a tenth of a second. */
export const MOST_MISFITS = 10_000
/** A library may copy an issue's path, so this many characters of it weigh as one more issue. */
const PATH_PER_ISSUE = 128
/** Valibot leaves these out of a record, unchecked. */
const SKIPPED_KEYS = new Set(['constructor', 'prototype'])
/** A walk of fewer steps is cheaper to repeat than to remember. */
const WORTH_REMEMBERING = 100

const NAMES: Record<Kind, string> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  null: 'null',
  array: 'a list',
  object: 'an object',
}

type Weights = Map<unknown, Map<Outline, number>>
type Container = Record<string | number, unknown>

const kindOf = (value: unknown) =>
  (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value) as Kind

const isExcused = (value: unknown, outline: Outline) =>
  value === undefined ? outline.isOptional : value === null && outline.isNullable

const isAdmitted = (value: unknown, { kinds, values }: Outline) =>
  (!kinds || kinds.includes(kindOf(value))) && (!values || values.includes(value))

/** Whether a value is of the outline's kind, and has its tags. */
function resembles(value: unknown, outline: Outline): boolean {
  if (isExcused(value, outline)) return true
  if (!isAdmitted(value, outline)) return false
  return (outline.members ?? []).every((member) => {
    const tag = member.outline()
    return !tag.values || resembles((value as Container)[member.key], tag)
  })
}

/** Holds a value against an outline, and weighs the issues that the schema is sure to have. */
export class Survey {
  readonly issues: SchemaIssue[] = []
  readonly #path: (string | number)[] = []
  /** The options of nested unions would walk the same values exponentially often. */
  readonly #remembered = { alone: new Map() as Weights, inIntersection: new Map() as Weights }
  /** How many unions are trying their options, whose misfits are not listed. */
  #trials = 0
  #steps = 0

  /** Stops soon after `MOST_MISFITS`. In an intersection, another part may know the other keys. */
  weigh(value: unknown, outline: Outline, inIntersection = false): number {
    this.#steps++
    if (isExcused(value, outline)) return 0
    if (!isAdmitted(value, outline)) return this.#refuse(value, outline)
    if (outline.anyOf) return this.#weighUnion(value, outline, inIntersection)
    let weight = 0
    for (const part of outline.allOf ?? []) weight += this.weigh(value, part(), true)
    for (const { fails, message } of outline.tests ?? []) {
      if (fails(value as never)) weight += this.#misfit('invalid_value', message)
    }
    if (!outline.members && !outline.rest) return weight
    for (const member of outline.members ?? []) {
      weight += this.#weighAt(value as Container, member.key, member.outline)
    }
    if (outline.kinds?.[0] === 'array') return weight + this.#weighItems(value as [], outline)
    return inIntersection ? weight : weight + this.#weighOtherKeys(value as Container, outline)
  }

  #weighItems(list: unknown[], { members, rest, mostItems = list.length }: Outline): number {
    if (list.length > mostItems) {
      // The library would check every item before it counts them.
      return this.#misfit('invalid_value', `Expected at most ${mostItems} items`) * list.length
    }
    let weight = 0
    for (let at = members?.length ?? 0; rest && at < list.length && weight <= MOST_MISFITS; at++) {
      weight += this.#weighAt(list as unknown as Container, at, rest)
    }
    return weight
  }

  #weighOtherKeys(object: Container, { members, rest }: Outline): number {
    if (!rest || ArrayBuffer.isView(object)) return 0
    let weight = 0
    for (const key of Object.keys(object)) {
      if (SKIPPED_KEYS.has(key) || members?.some((member) => member.key === key)) continue
      weight += this.#weighAt(object, key, rest)
      if (weight > MOST_MISFITS) break
    }
    return weight
  }

  #weighAt(container: Container, key: string | number, outline: Later): number {
    this.#path.push(key)
    const weight = this.weigh(container[key], outline())
    this.#path.pop()
    return weight
  }

  #weighUnion(value: unknown, { anyOf = [], isTagged }: Outline, inIntersection: boolean): number {
    const likely = anyOf.filter((option) => resembles(value, option()))
    if (likely.length === 1) return this.weigh(value, (likely[0] as Later)(), inIntersection)
    let weight = 0
    for (const option of likely.length > 0 || isTagged ? likely : anyOf) {
      const misfits = this.#try(value, option(), inIntersection)
      if (misfits === 0) return 0
      weight += misfits
    }
    return weight + this.#misfit('invalid_type', 'Fits none of its alternatives')
  }

  #try(value: unknown, option: Outline, inIntersection: boolean): number {
    const remembered = this.#remembered[inIntersection ? 'inIntersection' : 'alone']
    const known = remembered.get(value)?.get(option)
    if (known !== undefined) return known
    const start = this.#steps
    this.#trials++
    const weight = this.weigh(value, option, inIntersection)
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
    if (this.#trials === 0) this.issues.push({ path: [...this.#path], message, code })
    const length = this.#path.reduce<number>((sum, key) => sum + String(key).length, 0)
    return 1 + Math.floor(length / PATH_PER_ISSUE)
  }
}
