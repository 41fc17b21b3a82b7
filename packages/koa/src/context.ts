import type { IncomingMessage, ServerResponse } from 'node:http'
import { contextOf } from '@bodycap/limits/internal'
import { watchHandler } from './watch-handler'

/** What bodycap needs of a Koa 2 or Koa 3 context. */
export interface KoaContext {
  req: IncomingMessage
  res: ServerResponse
  request: object
}

export type KoaNext = () => Promise<unknown>
export type KoaMiddleware = (ctx: KoaContext, next: KoaNext) => Promise<void>

/** Tells bodycap that this request is Koa's: callbacks get `ctx`, and results go on `ctx.request`. */
export function requestOf(ctx: KoaContext): IncomingMessage {
  if (typeof ctx?.req?.on !== 'function' || !ctx.request) {
    throw new TypeError("This takes a Koa context. For Express, import from 'bodycap'")
  }
  const context = contextOf(ctx.req, ctx.res)
  context.subject = ctx
  context.target = ctx.request as Record<string, unknown>
  context.watchHandler = watchHandler
  return ctx.req
}
