import type { Reader, ReaderOptions } from '@bodycap/core'
import { defineReader, foreignBody, isRecord, type Reading } from '@bodycap/core/internal'
import { tooMany } from '@bodycap/errors'
import type { FormTree, TreeOptions } from '@bodycap/fields'
import {
  checkFieldSizes,
  type Field,
  parseUrlencoded,
  TREE_RULES,
  toFields,
  toTree,
} from '@bodycap/fields/internal'
import type { ExpressRequest } from '@bodycap/limits/internal'
import { CHARSET_RULES, type CharsetOptions, declaredCharset } from '@bodycap/text'
import { guard } from './guard'
import { parseOnce } from './reuse'

export interface UrlencodedOptions<Subject = ExpressRequest>
  extends ReaderOptions<Subject>,
    CharsetOptions,
    TreeOptions {}

export const URLENCODED_TYPE = 'application/x-www-form-urlencoded'
const rules = { ...CHARSET_RULES, ...TREE_RULES }

/** Reads a urlencoded form into `req.body` as a tree, under the `form` limit. */
export function urlencoded<Subject = ExpressRequest>(
  options: UrlencodedOptions<Subject> = {},
): Reader<FormTree> {
  const nested = options?.nested ?? true
  // Flat and lossy is how a browser's URLSearchParams reads, so that gives the very same pairs.
  const settings = { ...options, literal: !nested && options.lossy }

  async function read(reading: Reading): Promise<FormTree> {
    const fields = await readUrlencodedFields(reading, settings)
    const parse = () => toTree(fields, reading.scope, settings)
    const recheck = nested ? parse : undefined
    return parseOnce(reading, {
      variant: nested && (settings.indices ?? 'list'),
      parse,
      recheck,
    }) as FormTree
  }

  const types = [URLENCODED_TYPE]
  return defineReader({ name: 'urlencoded', types, rules, read, empty: () => ({}) }, options)
}

/** The fields of a urlencoded body, within the `form` limits and `counts.fields`. */
export async function readUrlencodedFields(
  reading: Reading,
  { lossy, defaultCharset, literal }: CharsetOptions & { literal?: boolean },
): Promise<Field[]> {
  const { scope } = reading
  const limit = reading.limit('form')
  const maxFields = scope.counts.fields
  const foreign = foreignBody(reading, limit, isRecord)
  let fields: Field[]
  if (foreign) {
    fields = toFields(guard(foreign, scope.counts.depth))
    if (fields.length > maxFields) throw tooMany('fields', maxFields)
  } else {
    const charset = declaredCharset(reading.contentType)
    const { bytes } = await reading.buffer({ limit }, 'urlencoded')
    fields = parseUrlencoded(bytes, { charset, maxFields, lossy, defaultCharset, literal })
  }
  checkFieldSizes(fields, scope)
  return fields
}
