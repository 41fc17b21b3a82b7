import type { IncomingMessage } from 'node:http'

const WATCH = Symbol('bodycap.watch')

interface Watched {
  req: IncomingMessage & { stream?: { errored: unknown } }
  respond?: boolean
  onerror(error: unknown): void
  [WATCH]: { respond?: boolean; onDone(): void }
}

const watchedRespond: PropertyDescriptor & ThisType<Watched> = {
  configurable: true,
  get() {
    const { respond, onDone } = this[WATCH]
    if (respond !== false) onDone()
    return respond
  },
  set(value) {
    this[WATCH].respond = value
  },
}

/**
 * Koa never calls `res.end()` for a client that has hung up. When all middleware has run, it reads
 * `ctx.respond` or calls `ctx.onerror`, so those are the signs that the handler is done.
 */
export function watchHandler(subject: unknown, onDone: () => void): void {
  const ctx = subject as Watched
  const { respond, onerror } = ctx
  const watchedOnerror = (error: unknown) => {
    // It is also told of a broken connection, while the handler may still be at work.
    if (error && error !== (ctx.req.stream ?? ctx.req.socket)?.errored) onDone()
    onerror.call(ctx, error)
  }
  ctx[WATCH] = { respond, onDone }
  ctx.onerror = watchedOnerror
  Object.defineProperty(ctx, 'respond', watchedRespond)
}
