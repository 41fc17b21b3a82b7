import { BodyError, MORE_ISSUES } from '@bodycap/errors'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { runWithBrake } from './brake/run'
import { copyCost } from './copy-cost'
import { floodOfIssues } from './outline/flood'
import { measure, pathTo } from './walk-value'

type Result<Output> = StandardSchemaV1.Result<Output>

const REFUSED_TEXT = Symbol.for('bodycap.refusedText')

/** A stack that overflows on a body within these is the fault of the schema. */
const HARMLESS = { depth: 128, values: 10_000 }

const isOverflow = (error: unknown) =>
  (error as Error | undefined)?.message === 'Maximum call stack size exceeded'

/** For what `counts.depth` allows and the stack does not. */
export function tooDeepForSchema(limit?: number): BodyError {
  const depth = limit ? `more than ${limit} levels deep, which is too deep` : 'too deeply'
  const message = `The body is nested ${depth} for a schema to check, whatever counts.depth allows`
  return new BodyError('entity.too.deep', message, limit ? { limitName: 'depth', limit } : {})
}

/** Marks a parser's error as the fault of `text`. Thrown inside a schema, it is then an issue. */
export function blameText<Thrown extends Error>(error: Thrown, text: string): Thrown {
  return Object.defineProperty(error, REFUSED_TEXT, { value: text })
}

/**
 * Runs a schema once, unless the value plainly has a flood of issues, or its copy would count as
 * more than so many `objects`.
 */
export async function runSchema<Output>(
  schema: StandardSchemaV1<unknown, Output>,
  value: unknown,
  objects?: number,
): Promise<Result<Output>> {
  if (objects !== undefined) copyCost(value, objects)
  try {
    const issues = floodOfIssues(schema, value)
    return issues ? { issues } : ((await runWithBrake(schema, value)) as Result<Output>)
  } catch (error) {
    if (isOverflow(error)) {
      const { depth, values } = measure(value)
      if (depth > HARMLESS.depth) throw tooDeepForSchema()
      // Zod passes a list's issues as arguments.
      if (values > HARMLESS.values) return { issues: [MORE_ISSUES] }
    }
    const text = (error as { [REFUSED_TEXT]?: string } | undefined)?.[REFUSED_TEXT]
    const path = text === undefined ? undefined : pathTo(text, value)
    if (!path) throw error
    return { issues: [{ path, message: (error as Error).message }] }
  }
}
