import * as body from '@bodycap/body'
import * as core from '@bodycap/core'
import type { FormTree } from '@bodycap/fields'
import * as files from '@bodycap/multipart'
import * as peeking from '@bodycap/peek'
import type { Context } from 'koa'
import { adapt, type KoaReader } from './adapt'

/** Reads any JSON value into `ctx.request.body`, under the `json` limit. */
export function json<T = unknown, Ctx = Context>(options?: body.JsonOptions<T, Ctx>): KoaReader<T> {
  return adapt(body.json(options))
}

/** Reads a MessagePack value into `ctx.request.body`, under the `msgpack` limit. */
export function msgpack<T = unknown, Ctx = Context>(
  options?: body.MsgpackOptions<T, Ctx>,
): KoaReader<T> {
  return adapt(body.msgpack(options))
}

/** Makes `ctx.request.body` an async iterable of the lines of NDJSON, or the items of a JSON array. */
export function records<T = unknown, Ctx = Context>(
  options?: body.RecordsOptions<T, Ctx>,
): KoaReader<AsyncIterable<T>> {
  return adapt(body.records(options))
}

/** Reads a `text/*` body into `ctx.request.body` as a string, under the `text` limit. */
export function text<Ctx = Context>(
  options?: body.TextOptions<Ctx> & { capped?: false },
): KoaReader<string>
export function text<Ctx = Context>(
  options: body.TextOptions<Ctx> & { capped: true },
): KoaReader<core.Capped<string>>
export function text<Ctx = Context>(
  options?: body.TextOptions<Ctx>,
): KoaReader<string | core.Capped<string>>
export function text<Ctx>(options?: body.TextOptions<Ctx>): KoaReader<unknown> {
  return adapt(body.text(options))
}

/** Reads an octet stream into `ctx.request.body` as a Buffer, under the `raw` limit. */
export function raw<Ctx = Context>(
  options?: body.RawOptions<Ctx> & { capped?: false },
): KoaReader<Buffer>
export function raw<Ctx = Context>(
  options: body.RawOptions<Ctx> & { capped: true },
): KoaReader<core.Capped<Buffer>>
export function raw<Ctx = Context>(
  options?: body.RawOptions<Ctx>,
): KoaReader<Buffer | core.Capped<Buffer>>
export function raw<Ctx>(options?: body.RawOptions<Ctx>): KoaReader<unknown> {
  return adapt(body.raw(options))
}

/** Reads a urlencoded form into `ctx.request.body` as a tree, under the `form` limit. */
export function urlencoded<Ctx = Context>(
  options?: body.UrlencodedOptions<Ctx>,
): KoaReader<FormTree> {
  return adapt(body.urlencoded(options))
}

/** Reads a multipart form: text fields into `ctx.request.body`, files into `ctx.request.files`. */
export function multipart<File = files.TempFile, Ctx = Context>(
  options?: files.MultipartOptions<File, Ctx>,
): KoaReader<files.Form<File>> {
  return adapt(files.multipart(options))
}

/** Reads a body of any type into `ctx.request.body` as one file, under the `file/<ext>` limit. */
export function tempFile<File = files.TempFile, Ctx = Context>(
  options?: files.TempFileOptions<File, Ctx>,
): KoaReader<File> {
  return adapt(files.tempFile(options))
}
tempFile.from = (
  content: Parameters<typeof files.tempFile.from>[0],
  init?: files.TempFileInit,
): files.TempFile => files.tempFile.from(content, init)

/** Puts the body's first bytes in `ctx.request.peek`. The body stays whole. */
export function peek<Ctx = Context>(options?: peeking.PeekOptions<Ctx>): KoaReader<peeking.Peeked> {
  return adapt(peeking.peek(options))
}

/** Makes a reader for a format of your own. Without `type`, it is offered every body. */
export function reader<T, Ctx = Context, Kept = unknown>(
  definition: core.CustomReaderOptions<T, Ctx, Kept>,
  options?: core.ReaderOptions<Ctx>,
): KoaReader<Exclude<T, typeof core.FORWARD>> {
  return adapt(core.reader(definition, options))
}
