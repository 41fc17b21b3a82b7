import { BodyError, type Issue, quote } from '@bodycap/errors'
import { rule } from '@bodycap/limits'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { listIssues, spelled } from './issues'
import { runSchema } from './run-schema'

export type Schema<Output = unknown> = StandardSchemaV1<unknown, Output>

export const aSchema = rule(
  'a Standard Schema, such as one from Zod, Valibot or ArkType',
  (value) => typeof (value as Partial<Schema> | null)?.['~standard']?.validate === 'function',
)

const MOST_FIELDS_NAMED = 5

/** The 422 for some issues. Its message names only fields, as an issue may quote a value. */
export function invalid(issues: readonly Issue[], what = 'The body'): BodyError {
  const fields = [...new Set(issues.map(({ field }) => field))].filter(Boolean)
  const named = fields.slice(0, MOST_FIELDS_NAMED).map(quote).join(', ')
  const more = fields.length > MOST_FIELDS_NAMED ? ' and more' : ''
  const where = named && `, at ${named}${more}`
  return new BodyError('entity.invalid', `${what} does not fit its schema${where}`, { issues })
}

/**
 * The schema's output, or a 422. `objects` is the `counts.objects` in force, and `index` the value's
 * place in a list, with which the fields of its issues then start.
 */
export async function validate<Output>(
  schema: Schema<Output>,
  value: unknown,
  objects?: number,
  index?: number,
): Promise<Output> {
  const result = await runSchema(schema, value, objects)
  if (result.issues) throw invalid(listIssues(spelled(result.issues, index)))
  return result.value
}
