// The readers are the very same functions. Only their types differ: callbacks get a `Request`.
import * as buffered from '@bodycap/body'
import type { Reader } from '@bodycap/core'
import * as core from '@bodycap/core'
import type { Contextual, FormOptions, WithTempFiles } from '@bodycap/form'
import * as typed from '@bodycap/form'
import * as files from '@bodycap/multipart'
import * as peeking from '@bodycap/peek'
import type { Schema } from '@bodycap/schema'

export const json: <T = unknown>(options?: buffered.JsonOptions<T, Request>) => Reader<T> =
  buffered.json

export const msgpack: <T = unknown>(options?: buffered.MsgpackOptions<T, Request>) => Reader<T> =
  buffered.msgpack

export const records: <T = unknown>(
  options?: buffered.RecordsOptions<T, Request>,
) => Reader<AsyncIterable<T>> = buffered.records

export const text: typeof buffered.text<Request> = buffered.text
export const raw: typeof buffered.raw<Request> = buffered.raw
export const urlencoded: typeof buffered.urlencoded<Request> = buffered.urlencoded

export const multipart: <File = files.TempFile>(
  options?: files.MultipartOptions<File, Request>,
) => ReturnType<typeof files.multipart<File>> = files.multipart

export const tempFile: Pick<typeof files.tempFile, 'from'> &
  (<File = files.TempFile>(options?: files.TempFileOptions<File, Request>) => Reader<File>) =
  files.tempFile

export const form: {
  <T, File = files.TempFile>(
    schema: Schema<T>,
    options?: FormOptions<Request, File> & { contextual?: false },
  ): Reader<WithTempFiles<T, File>>
  <T, File = files.TempFile>(
    schema: Schema<T>,
    options: FormOptions<Request, File> & { contextual: true },
  ): Reader<Contextual<WithTempFiles<T, File>>>
  <T, File = files.TempFile>(
    schema: Schema<T>,
    options?: FormOptions<Request, File>,
  ): Reader<WithTempFiles<T, File> | Contextual<WithTempFiles<T, File>>>
} = typed.form

export const body: typeof form = typed.body

export const reader: <T, Kept = unknown>(
  definition: core.CustomReaderOptions<T, Request, Kept>,
  options?: core.ReaderOptions<Request>,
) => Reader<Exclude<T, typeof core.FORWARD>> = core.reader

export const parts: typeof files.parts<Request> = files.parts
export const peek: typeof peeking.peek<Request> = peeking.peek
