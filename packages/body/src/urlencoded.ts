import { type Data, type Earlier, type Reader, type ReaderOptions, reader } from '@bodycap/core'
import { isRecord } from '@bodycap/core/internal'
import { checkSize, tooMany } from '@bodycap/errors'
import type { FormTree, TreeOptions } from '@bodycap/fields'
import {
  type AsGiven,
  checkFieldSizes,
  Edits,
  type Field,
  nestingOf,
  parseUrlencoded,
  TREE_RULES,
  toFields,
  toTree,
} from '@bodycap/fields/internal'
import type { ExpressRequest } from '@bodycap/limits'
import { CHARSET_RULES, type CharsetOptions, declaredCharset } from '@bodycap/text'
import { guard } from './guard'

export interface UrlencodedOptions<Subject = ExpressRequest>
  extends ReaderOptions<Subject>,
    CharsetOptions,
    TreeOptions {}

/** What a reader of a urlencoded form leaves for the next. */
export interface KeptFields {
  fields: Field[]
  asGiven: AsGiven
  /** Set by an untyped reader. */
  nesting?: string
}

export const URLENCODED_TYPE = 'application/x-www-form-urlencoded'
const rules = { ...CHARSET_RULES, ...TREE_RULES }

/** Reads a urlencoded form into `req.body` as a tree, under the `form` limit. */
export function urlencoded<Subject = ExpressRequest>(
  options: UrlencodedOptions<Subject> = {},
): Reader<FormTree> {
  // Flat and lossy is how a browser's URLSearchParams reads, so that gives the very same pairs.
  const settings = { ...options, literal: options?.nested === false && options.lossy }
  const nesting = nestingOf(settings)

  async function read(data: Data, earlier?: Earlier<KeptFields>): Promise<FormTree> {
    const fields = await readUrlencodedFields(data, earlier, settings)
    checkFieldSizes(fields, data.settings)
    const asGiven = () => toTree(fields, data.settings, settings)
    const tree = asGiven()
    if (earlier?.kept?.nesting === nesting) return earlier.body as FormTree
    data.keep({ fields, asGiven, nesting } satisfies KeptFields)
    return tree
  }

  return reader<FormTree, Subject, KeptFields>(
    {
      name: 'urlencoded',
      type: URLENCODED_TYPE,
      format: URLENCODED_TYPE,
      rules,
      read: (data) => read(data),
      reuse: (earlier, data) => read(data, earlier),
      isParsed: isRecord,
      empty: () => ({}),
      wrapErrors: false,
    },
    options,
  )
}

/** The fields of a urlencoded body, within the `form` limit and `counts.fields`. */
export async function readUrlencodedFields(
  data: Data,
  earlier: Earlier<KeptFields> | undefined,
  { lossy, defaultCharset, literal }: CharsetOptions & { literal?: boolean },
): Promise<Field[]> {
  const { settings } = data
  const limit = data.limit('form')
  const maxFields = settings.counts.fields
  let fields: Field[]
  if (earlier) {
    const { kept, body, size } = earlier
    checkSize(size, limit)
    fields = kept
      ? new Edits(kept.asGiven(), body).applyTo(kept.fields)
      : toFields(guard(body as FormTree, settings.counts.depth))
    if (fields.length > maxFields) throw tooMany('fields', maxFields)
  } else {
    const charset = declaredCharset(data.type)
    const { value } = await data.bytes(limit)
    fields = parseUrlencoded(value, { charset, maxFields, lossy, defaultCharset, literal })
  }
  return fields
}
