import { MORE_ISSUES } from '@bodycap/errors'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { issueCode } from '../issues'
import { runArkType } from './arktype'
import { Brake, type Result } from './brake'
import { runValibot } from './valibot'
import { runZod } from './zod'

type Runner = (schema: StandardSchemaV1, value: unknown, brake: Brake) => Result | Promise<Result>

const RUNNERS: Record<string, Runner> = { zod: runZod, valibot: runValibot, arktype: runArkType }

/** Runs a schema once. The libraries known here stop gathering issues when there is a flood. */
export async function runWithBrake(schema: StandardSchemaV1, value: unknown): Promise<Result> {
  const standard = schema['~standard']
  const run = RUNNERS[standard.vendor]
  const brake = new Brake()
  const result = await (run ? run(schema, value, brake) : standard.validate(value))
  if (!result.issues || !brake.isOn) return result
  const found = result.issues.filter((issue) => issueCode(issue) !== MORE_ISSUES.code)
  return { issues: [...found, MORE_ISSUES] }
}
