import { isDeepStrictEqual } from 'node:util'
import { isRecord } from '@bodycap/core/internal'
import { bracketKeys } from './field-name'
import type { Field } from './tree'

type Members = Record<string, unknown>

/** Gives a body as its reader gave it, before middleware could edit that in place. */
export type AsGiven = () => Members

export const membersOf = (body: unknown): Members => (typeof body === 'object' ? { ...body } : {})

/** What middleware has done to a body between two readers. */
export class Edits {
  /** The members that were set or changed, as they are now. */
  readonly changed: Members
  /** Their keys, and those of members that were removed. */
  readonly keys: ReadonlySet<string>
  readonly #before: Members

  constructor(before: Members, body: unknown) {
    const now = membersOf(body)
    const keys = [...new Set([...Object.keys(before), ...Object.keys(now)])].filter(
      (key) => !isDeepStrictEqual(before[key], now[key]),
    )
    this.#before = before
    this.keys = new Set(keys)
    this.changed = Object.fromEntries(Object.entries(now).filter(([key]) => this.keys.has(key)))
  }

  /** Whether a field that was sent belongs to a member that is no longer as it was. */
  outdates(name: string): boolean {
    const keys = [name, bracketKeys(name, 2)[0] ?? '', name.split(/[.[]/, 1)[0] ?? '']
    const key = keys.find((each) => Object.hasOwn(this.#before, each))
    return key === undefined ? keys.some((each) => this.keys.has(each)) : this.keys.has(key)
  }

  /** The fields as they would have been sent. Those that were left alone keep their spelling. */
  applyTo(fields: readonly Field[]): Field[] {
    return [...fields.filter(([name]) => !this.outdates(name)), ...toFields(this.changed)]
  }
}

/** The names and values that spell a tree. */
export function leavesOf(
  tree: Members,
  isLeaf: (value: unknown) => boolean = () => false,
): [name: string, value: unknown][] {
  const leaves: [string, unknown][] = []
  const isContainer = (value: unknown): value is object =>
    (Array.isArray(value) || isRecord(value)) && !isLeaf(value)
  const visit = (name: string, value: unknown): void => {
    if (Array.isArray(value) && value.length === 0) {
      // A blank clears a list, where no field at all would bring its default back.
      leaves.push([name, ''])
    } else if (Array.isArray(value) && value.length > 1 && !value.some(isContainer)) {
      for (const item of value) visit(name, item)
    } else if (isContainer(value)) {
      for (const [key, item] of Object.entries(value)) visit(`${name}[${key}]`, item)
    } else if (value !== undefined) {
      leaves.push([name, value])
    }
  }
  for (const [name, value] of Object.entries(tree)) visit(name, value)
  return leaves
}

export function asText(value: unknown): string {
  return value instanceof Date ? (value.toJSON() ?? '') : String(value ?? '')
}

/** The fields that spell a tree which another parser or middleware made. */
export function toFields(tree: Members): Field[] {
  return leavesOf(tree).map(([name, value]) => [name, asText(value)])
}
