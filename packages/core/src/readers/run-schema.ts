import type { StandardSchemaV1 } from '@standard-schema/spec'
import { BodyError } from '../errors/body-error'
import { isRecord } from './foreign-body'

type Result<Output> = StandardSchemaV1.Result<Output>

interface ZodSchema<Output> {
  safeParseAsync?(
    value: unknown,
  ): Promise<{ data: Output; error?: { issues: StandardSchemaV1.Issue[] } }>
}

const REFUSED_TEXT = Symbol.for('bodycap.refusedText')

/** A stack that overflows on no more levels than these is the fault of the schema. */
const SHALLOW = 128

const isOverflow = (error: unknown) =>
  (error as Error | undefined)?.message === 'Maximum call stack size exceeded'

/** For what `counts.depth` allows and the stack does not. */
export function tooDeepForSchema(limit?: number): BodyError {
  const depth = limit ? `more than ${limit} levels deep, which is too deep` : 'too deeply'
  const message = `The fields are nested ${depth} for a schema to check, whatever counts.depth allows`
  return new BodyError('entity.too.deep', message, limit ? { limitName: 'depth', limit } : {})
}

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
    if (isOverflow(error) && isDeep(value)) throw tooDeepForSchema()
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
    if (isOverflow(error)) return undefined
    throw error
  }
}

const isContainer = (value: unknown) => Array.isArray(value) || isRecord(value)

function isDeep(value: unknown): boolean {
  let level = [value].filter(isContainer)
  for (let depth = 0; depth < SHALLOW && level.length > 0; depth++) {
    level = level.flatMap((container) => Object.values(container).filter(isContainer))
  }
  return level.length > 0
}

interface Step {
  value: unknown
  key?: PropertyKey
  parent?: Step
}

/** Not recursive, as `counts.depth` may be set higher than the stack allows. */
function pathTo(text: string, root: unknown): PropertyKey[] | undefined {
  const steps: Step[] = [{ value: root }]
  for (const parent of steps) {
    const { value } = parent
    if (value === text) return keysTo(parent)
    if (!isContainer(value)) continue
    for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      if (item === text || isContainer(item)) steps.push({ value: item, key, parent })
    }
  }
  return undefined
}

function keysTo(last: Step): PropertyKey[] {
  const keys: PropertyKey[] = []
  for (let step = last; step.parent; step = step.parent) keys.push(step.key as PropertyKey)
  return keys.reverse()
}
