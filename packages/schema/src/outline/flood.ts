import { MORE_ISSUES } from '@bodycap/errors'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { SchemaIssue } from '../issues'
import { outlineArkType } from './arktype'
import { ANYTHING, type Later } from './outline'
import { MOST_MISFITS, Survey } from './survey'
import { outlineValibot, valibotTree } from './valibot'
import { outlineZod, type ZodNode } from './zod'

const outlines = new WeakMap<StandardSchemaV1, Later>()

/**
 * The JSON Schemas of Zod and Valibot hide `catch`, coercion and fallbacks, so their own trees are
 * read. Another library's might hide the like.
 */
export function outlineOf(schema: StandardSchemaV1): Later {
  const standard = schema['~standard']
  if (standard.vendor === 'arktype') return outlineArkType(standard)
  if (standard.vendor === 'valibot') return outlineValibot(valibotTree(schema))
  if (standard.vendor === 'zod' && '_zod' in schema) return outlineZod(schema as unknown as ZodNode)
  return () => ANYTHING
}

/** The first issues of a value that is sure to have so many that its schema should not run. */
export function floodOfIssues(schema: StandardSchemaV1, value: unknown): SchemaIssue[] | undefined {
  const outline = outlines.get(schema) ?? outlineOf(schema)
  outlines.set(schema, outline)
  const survey = new Survey()
  return survey.weigh(value, outline()) > MOST_MISFITS ? [...survey.issues, MORE_ISSUES] : undefined
}
