import { rule } from '@bodycap/limits/internal'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { BodyError, type Issue } from '../errors/body-error'
import { quote } from '../errors/quote'

export type Schema<Output = unknown> = StandardSchemaV1<unknown, Output>

export const aSchema = rule(
  'a Standard Schema, such as one from Zod, Valibot or ArkType',
  (value) => typeof (value as Partial<Schema> | null)?.['~standard']?.validate === 'function',
)

const MOST_FIELDS_NAMED = 5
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

export function toIssue({ path = [], message }: StandardSchemaV1.Issue): Issue {
  // Not `map`: ArkType's paths are a subclass of Array with another constructor.
  const keys = Array.from(path, (segment) => (typeof segment === 'object' ? segment.key : segment))
  return { field: fieldPath(keys), message }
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
  const result = await schema['~standard'].validate(value)
  if (result.issues) throw invalid(Array.from(result.issues, toIssue))
  return result.value
}
