// The readers are the very same functions. Only their types differ: callbacks get a `Request`.
import * as body from '@bodycap/body'
import type { Reader } from '@bodycap/core'
import * as core from '@bodycap/core'
import type { Contextual, FormOptions, WithTempFiles } from '@bodycap/form'
import * as typed from '@bodycap/form'
import * as files from '@bodycap/multipart'
import * as peeking from '@bodycap/peek'
import type { Schema } from '@bodycap/schema'

export const json: <T = unknown>(options?: body.JsonOptions<T, Request>) => Reader<T> = body.json

export const msgpack: <T = unknown>(options?: body.MsgpackOptions<T, Request>) => Reader<T> =
  body.msgpack

export const records: <T = unknown>(
  options?: body.RecordsOptions<T, Request>,
) => Reader<AsyncIterable<T>> = body.records

export const text: typeof body.text<Request> = body.text
export const raw: typeof body.raw<Request> = body.raw
export const urlencoded: typeof body.urlencoded<Request> = body.urlencoded

export const multipart: <File = files.TempFile>(
  options?: files.MultipartOptions<File, Request>,
) => ReturnType<typeof files.multipart<File>> = files.multipart

export const tempFile: Pick<typeof files.tempFile, 'from'> &
  (<File = files.TempFile>(options?: files.TempFileOptions<File, Request>) => Reader<File>) =
  files.tempFile

export const form: {
  <T>(
    schema: Schema<T>,
    options?: FormOptions<Request> & { contextual?: false },
  ): Reader<WithTempFiles<T>>
  <T>(
    schema: Schema<T>,
    options: FormOptions<Request> & { contextual: true },
  ): Reader<Contextual<WithTempFiles<T>>>
  <T>(
    schema: Schema<T>,
    options?: FormOptions<Request>,
  ): Reader<WithTempFiles<T> | Contextual<WithTempFiles<T>>>
} = typed.form

export const reader: <T, Kept = unknown>(
  definition: core.CustomReaderOptions<T, Request, Kept>,
  options?: core.ReaderOptions<Request>,
) => Reader<Exclude<T, typeof core.FORWARD>> = core.reader

export const parts: typeof files.parts<Request> = files.parts
export const peek: typeof peeking.peek<Request> = peeking.peek
