import { readUrlencodedFields, URLENCODED_TYPE } from '@bodycap/body/internal'
import type { Reader, ReaderOptions } from '@bodycap/core'
import { defineReader, type Reading } from '@bodycap/core/internal'
import { FILE_RULES, tempStore } from '@bodycap/files/internal'
import { aBoolean, type ExpressRequest, Scope } from '@bodycap/limits/internal'
import { FORM_DATA_TYPE, readForm } from '@bodycap/multipart/internal'
import type { Schema } from '@bodycap/schema'
import { CHARSET_RULES, type CharsetOptions } from '@bodycap/text'
import type { Contextual } from './context'
import { type ContextualOption, FormPlan, SCHEMA_RULES, type SchemaOptions } from './form-plan'
import { MultipartFields } from './multipart-fields'
import { largestFileIn } from './shape/file-rules'
import type { WithTempFiles } from './with-temp-files'

export interface FormOptions<Subject = ExpressRequest>
  extends ReaderOptions<Subject>,
    CharsetOptions,
    SchemaOptions,
    ContextualOption {
  /** An algorithm such as `'sha256'`, to set `file.hash` as each file streams. */
  hash?: string
}

const types = [URLENCODED_TYPE, FORM_DATA_TYPE]
const rules = { ...CHARSET_RULES, ...SCHEMA_RULES, contextual: aBoolean, hash: FILE_RULES.hash }

/**
 * Reads a form of either encoding into `req.body`, as the schema's output with its files in place.
 * A form that does not fit is a 422 `entity.invalid`; a file over its maximum size, a 413.
 */
export function form<T, Subject = ExpressRequest>(
  schema: Schema<T>,
  options?: FormOptions<Subject> & { contextual?: false },
): Reader<WithTempFiles<T>>
export function form<T, Subject = ExpressRequest>(
  schema: Schema<T>,
  options: FormOptions<Subject> & { contextual: true },
): Reader<Contextual<WithTempFiles<T>>>
export function form<T, Subject = ExpressRequest>(
  schema: Schema<T>,
  options?: FormOptions<Subject>,
): Reader<WithTempFiles<T> | Contextual<WithTempFiles<T>>>
export function form<Subject>(
  schema: Schema,
  options: FormOptions<Subject> = {},
): Reader<never, unknown> {
  const reader = defineReader({ name: 'form', types, rules, mustRead: true, read, empty }, options)
  const plan = new FormPlan('form()', schema, options)
  const largestFile = largestFileIn(plan.shape)
  const { lossy, defaultCharset, hash } = options

  function read(reading: Reading): Promise<unknown> {
    if (!reading.contentType.value.startsWith('multipart/')) return readUrlencoded(reading)
    const parts = new MultipartFields(plan.shape, plan.begin(reading.scope), { lossy, hash })
    const policy = { store: tempStore, largestFile, route: parts.route, lossy, defaultCharset }
    return readForm(reading, policy, (entries) => plan.accept(parts.formOf(entries)))
  }

  async function readUrlencoded(reading: Reading): Promise<unknown> {
    const fields = await readUrlencodedFields(reading, { lossy, defaultCharset })
    return plan.accept(plan.begin(reading.scope).addPairs(fields))
  }

  function empty(): Promise<unknown> {
    return plan.accept(plan.begin(Scope.defaults))
  }

  return reader
}
