import { clip, type Issue, listIssues as listWithin } from '@bodycap/errors'
import type { StandardSchemaV1 } from '@standard-schema/spec'

/** Zod and ArkType name a fault in `code`, and Valibot in `type`. */
export type SchemaIssue = StandardSchemaV1.Issue & { code?: unknown; type?: unknown }

/** In bytes, for a list that is not an error's: an issue on each of 10,000 fields fits. */
export const ROOM_FOR_A_FORM = 2 * 1024 ** 2

const LONGEST_PATH = 1024
const PATH_PER_ISSUE = 128
const NEEDS_BRACKETS = /^$|[.[\]]/

/** Spells a path the way a form names it: `lines[1].qty`. */
export function fieldPath(path: readonly PropertyKey[]): string {
  let field = ''
  for (const [index, key] of path.entries()) {
    const text = clip(String(key), LONGEST_PATH)
    if (index === 0 && typeof key !== 'number') field = text
    else field += typeof key === 'number' || NEEDS_BRACKETS.test(text) ? `[${text}]` : `.${text}`
    if (field.length > LONGEST_PATH) break
  }
  return field
}

/** What an issue costs a library, which may copy its path at every level: 1, if that is short. */
export function issueWeight(path: readonly PropertyKey[]): number {
  const length = path.reduce<number>((sum, key) => sum + String(key).length, 0)
  return 1 + Math.floor((length + path.length ** 2) / PATH_PER_ISSUE)
}

export function issueKeys({ path = [] }: SchemaIssue): PropertyKey[] {
  // Not `map`: ArkType's paths are a subclass of Array with another constructor.
  return Array.from(path, (segment) => (typeof segment === 'object' ? segment.key : segment))
}

export function issueCode({ code, type }: SchemaIssue): string {
  const name = code ?? type
  return typeof name === 'string' ? name : 'invalid'
}

export function* spelled(
  issues: Iterable<SchemaIssue>,
  index?: number,
): Generator<Required<Issue>> {
  for (const issue of issues) {
    const path = index === undefined ? issueKeys(issue) : [index, ...issueKeys(issue)]
    yield { field: fieldPath(path), message: issue.message, code: issueCode(issue) }
  }
}

/** The issues of a value that has failed, as far as they fit in `room` bytes or in an error. */
export function listIssues(issues: Iterable<Issue>, room?: number): Issue[] {
  const list = listWithin(issues, room)
  // A schema that fails with no issue has still failed.
  return list.length > 0 ? list : [{ field: '', message: 'Invalid value', code: 'invalid' }]
}
