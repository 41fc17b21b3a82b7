import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isRecord } from './foreign-body'

type Result<Output> = StandardSchemaV1.Result<Output>

interface ZodSchema<Output> {
  safeParseAsync?(
    value: unknown,
  ): Promise<{ data: Output; error?: { issues: StandardSchemaV1.Issue[] } }>
}

const REFUSED_TEXT = Symbol.for('bodycap.refusedText')

/** Marks a parser's error as the fault of `text`. Thrown inside a schema, it is then an issue. */
export function blameText<Thrown extends Error>(error: Thrown, text: string): Thrown {
  return Object.defineProperty(error, REFUSED_TEXT, { value: text })
}

export async function runSchema<Output>(
  schema: StandardSchemaV1<unknown, Output> & ZodSchema<Output>,
  value: unknown,
): Promise<Result<Output>> {
  const standard = schema['~standard']
  try {
    const isZod = standard.vendor === 'zod' && schema.safeParseAsync
    return (isZod && (await runZod(schema, value))) || (await standard.validate(value))
  } catch (error) {
    const text = (error as { [REFUSED_TEXT]?: string } | undefined)?.[REFUSED_TEXT]
    const path = text === undefined ? undefined : pathTo(text, value)
    if (!path) throw error
    return { issues: [{ path, message: (error as Error).message }] }
  }
}

/**
 * Zod's `validate` starts over on meeting an async check. That runs the check twice, and if the
 * first run rejects, nothing handles it and the process ends.
 */
async function runZod<Output>(
  schema: ZodSchema<Output>,
  value: unknown,
): Promise<Result<Output> | undefined> {
  try {
    const result = await schema.safeParseAsync?.(value)
    return result && (result.error ? { issues: result.error.issues } : { value: result.data })
  } catch (error) {
    // This way of parsing overflows on some 100,000 issues, which `validate` can take.
    if (String(error).includes('Maximum call stack')) return undefined
    throw error
  }
}

function pathTo(text: string, value: unknown): PropertyKey[] | undefined {
  if (value === text) return []
  if (!Array.isArray(value) && !isRecord(value)) return undefined
  for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const path = pathTo(text, item)
    if (path) return [key, ...path]
  }
  return undefined
}
