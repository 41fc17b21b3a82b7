import type { IncomingMessage, ServerResponse } from 'node:http'
import { contextOf } from '@bodycap/limits/internal'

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

/**
 * Koa never calls `res.end()` for a client that has hung up. When all middleware has run, it reads
 * `ctx.respond` or calls `ctx.onerror`, so those are the signs that the handler is done.
 */
function watchHandler(subject: unknown, onDone: () => void): void {
  const ctx = subject as KoaContext & { respond?: boolean; onerror(error: unknown): void }
  let { respond } = ctx
  Object.defineProperty(ctx, 'respond', {
    configurable: true,
    get() {
      if (respond !== false) onDone()
      return respond
    },
    set(value) {
      respond = value
    },
  })
  const { onerror } = ctx
  ctx.onerror = (error) => {
    // It is also told of a broken connection, while the handler may still be at work.
    const { socket, stream } = ctx.req as IncomingMessage & { stream?: { errored: unknown } }
    if (error && error !== (stream ?? socket)?.errored) onDone()
    onerror.call(ctx, error)
  }
}
