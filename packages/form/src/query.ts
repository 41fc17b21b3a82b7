import { parseUrlencoded } from '@bodycap/fields/internal'
import { aBoolean, checkOptions } from '@bodycap/limits'
import type { Schema } from '@bodycap/schema'
import { CHARSET_RULES, type CharsetOptions } from '@bodycap/text'
import type { Contextual } from './context'
import { type ContextualOption, FormPlan, SCHEMA_RULES, type SchemaOptions } from './form-plan'
import { defineUrlReader, type UrlReader } from './url-reader'

export interface QueryOptions extends SchemaOptions, ContextualOption, CharsetOptions {}

const RULES = { ...SCHEMA_RULES, ...CHARSET_RULES, contextual: aBoolean }
const QUERY = /^[^?#]*\?([^#]*)/
const WIDE_CHARACTER = /[\u0100-\uffff]/

/** Reads the query string into `req.query`, by the rules of `form()`. A misfit is a 422. */
export function query<T>(
  schema: Schema<T>,
  options?: QueryOptions & { contextual?: false },
): UrlReader<'query', T>
export function query<T>(
  schema: Schema<T>,
  options: QueryOptions & { contextual: true },
): UrlReader<'query', Contextual<T>>
export function query<T>(
  schema: Schema<T>,
  options?: QueryOptions,
): UrlReader<'query', T | Contextual<T>>
export function query(schema: Schema, options: QueryOptions = {}): unknown {
  checkOptions(options, RULES, 'query()')
  const plan = new FormPlan('query()', schema, options)
  const { lossy, defaultCharset } = options

  return defineUrlReader({ name: 'query', schema, options }, async ({ url = '' }, { scope }) => {
    const text = QUERY.exec(url)?.[1] ?? ''
    // Node gives a byte a character, but middleware that rewrites the URL may not.
    const bytes = Buffer.from(text, WIDE_CHARACTER.test(text) ? 'utf8' : 'latin1')
    const fields = parseUrlencoded(bytes, { maxFields: scope.counts.fields, lossy, defaultCharset })
    return plan.accept(plan.begin(scope).addPairs(fields), 'The query')
  })
}
