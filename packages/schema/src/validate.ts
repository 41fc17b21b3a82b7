import { BodyError, type Issue, quote } from '@bodycap/errors'
import { rule } from '@bodycap/limits/internal'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { runSchema, TOO_MANY_ISSUES } from './run-schema'

export type Schema<Output = unknown> = StandardSchemaV1<unknown, Output>

export const aSchema = rule(
  'a Standard Schema, such as one from Zod, Valibot or ArkType',
  (value) => typeof (value as Partial<Schema> | null)?.['~standard']?.validate === 'function',
)

const MOST_FIELDS_NAMED = 5
/** In characters: room for an issue on each of the default 10,000 fields. */
const LONGEST_LIST = 1024 ** 2
const NEEDS_BRACKETS = /^$|[.[\]]/

/** Spells a path the way a form names it: `lines[1].qty`. */
export function fieldPath(path: readonly PropertyKey[]): string {
  const spell = (key: PropertyKey, index: number) => {
    const text = String(key)
    if (typeof key === 'number') return `[${text}]`
    if (index === 0) return text
    return NEEDS_BRACKETS.test(text) ? `[${text}]` : `.${text}`
  }
  return path.map(spell).join('')
}

export function issueKeys({ path = [] }: StandardSchemaV1.Issue): PropertyKey[] {
  // Not `map`: ArkType's paths are a subclass of Array with another constructor.
  return Array.from(path, (segment) => (typeof segment === 'object' ? segment.key : segment))
}

/**
 * Lists issues until they fill `LONGEST_LIST`, and then says so. Each repeats its whole path, so
 * one long key above many mistakes would otherwise turn a small body into gigabytes.
 */
export function listIssues(issues: Iterable<Issue>): Issue[] {
  const list: Issue[] = []
  let length = 0
  for (const issue of issues) {
    if (length > LONGEST_LIST) return [...list, { field: '', message: TOO_MANY_ISSUES }]
    length += issue.field.length + issue.message.length
    list.push(issue)
  }
  // A schema that fails with no issue has still failed.
  return list.length > 0 ? list : [{ field: '', message: 'Invalid value' }]
}

function* spelled(issues: Iterable<StandardSchemaV1.Issue>): Generator<Issue> {
  for (const issue of issues) yield { field: fieldPath(issueKeys(issue)), message: issue.message }
}

/** The 422 for some issues. Its message names only fields, as an issue may quote a value. */
export function invalid(issues: readonly Issue[], what = 'The body'): BodyError {
  const fields = [...new Set(issues.map(({ field }) => field))].filter(Boolean)
  const named = fields.slice(0, MOST_FIELDS_NAMED).map(quote).join(', ')
  const more = fields.length > MOST_FIELDS_NAMED ? ' and more' : ''
  const where = named && `, at ${named}${more}`
  return new BodyError('entity.invalid', `${what} does not fit its schema${where}`, { issues })
}

export async function validate<Output>(schema: Schema<Output>, value: unknown): Promise<Output> {
  const result = await runSchema(schema, value)
  if (result.issues) throw invalid(listIssues(spelled(result.issues)))
  return result.value
}
