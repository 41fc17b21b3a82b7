import * as core from '@bodycap/core'
import * as files from '@bodycap/multipart'
import type { Context } from 'koa'
import { type KoaContext, requestOf } from './context'

export type Data = core.Data

/** The body of one request. Look at its first bytes with `peek`, or `open` it under a limit. */
export const Data = {
  of: (ctx: KoaContext): Data => core.Data.of(requestOf(ctx)),
}

/** Runs a reader inside a handler. Another content type is a 415, and no body a 400. */
export async function read<Result>(
  ctx: KoaContext,
  reader: { of(ctx: never): Result },
): Promise<Result> {
  return core.read(requestOf(ctx), reader)
}

/** The parts of any `multipart/*` body, one at a time. */
export function parts<Ctx = Context>(
  ctx: KoaContext,
  options?: files.PartsOptions<Ctx>,
): AsyncGenerator<files.Part, void, undefined> {
  return files.parts(requestOf(ctx), options)
}
