import type { Reader } from '@bodycap/core'
import type { TempFile } from '@bodycap/files'
import type { ExpressRequest } from '@bodycap/limits'
import type { Schema } from '@bodycap/schema'
import type { Contextual } from './context'
import { type FormOptions, formReader } from './form-reader'
import type { WithTempFiles } from './with-temp-files'

/**
 * Reads a form of either encoding into `req.body`, as the schema's output with its files in place.
 * A form that does not fit is a 422 `entity.invalid`; a file over its maximum size, a 413.
 */
export function form<T, Subject = ExpressRequest, File = TempFile>(
  schema: Schema<T>,
  options?: FormOptions<Subject, File> & { contextual?: false },
): Reader<WithTempFiles<T, File>>
export function form<T, Subject = ExpressRequest, File = TempFile>(
  schema: Schema<T>,
  options: FormOptions<Subject, File> & { contextual: true },
): Reader<Contextual<WithTempFiles<T, File>>>
export function form<T, Subject = ExpressRequest, File = TempFile>(
  schema: Schema<T>,
  options?: FormOptions<Subject, File>,
): Reader<WithTempFiles<T, File> | Contextual<WithTempFiles<T, File>>>
export function form(schema: Schema, options?: FormOptions<unknown, unknown>): unknown {
  return formReader('form', schema, options)
}

/** As `form()`, and takes JSON and MessagePack too, with their own types and limits. */
export const body = ((schema: Schema, options?: FormOptions<unknown, unknown>) =>
  formReader('body', schema, options)) as typeof form
