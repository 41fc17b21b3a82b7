import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Framework, type NodeHost, RequestBody } from '@bodycap/core/internal'
import { watchHandler } from './watch-handler'

/** What bodycap needs of a Koa 2 or Koa 3 context. */
export interface KoaContext {
  req: IncomingMessage
  res: ServerResponse
  request: object
}

export type KoaNext = () => Promise<unknown>
export type KoaMiddleware = (ctx: KoaContext, next: KoaNext) => Promise<void>

const KOA: Framework = { targetOf: (ctx) => (ctx as KoaContext).request, watchHandler }

/** Tells bodycap that this request is Koa's: callbacks get `ctx`, and results go on `ctx.request`. */
export function requestOf(ctx: KoaContext): IncomingMessage {
  if (typeof ctx?.req?.on !== 'function' || !ctx.request) {
    throw new TypeError("This takes a Koa context. For Express, import from 'bodycap'")
  }
  const host = RequestBody.of(ctx.req, ctx.res).host as NodeHost
  host.context.subject = ctx
  host.framework = KOA
  return ctx.req
}
