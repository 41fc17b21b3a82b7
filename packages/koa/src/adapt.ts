import type { IncomingMessage, ServerResponse } from 'node:http'
import { DESCRIPTION, descriptionOf } from '@bodycap/core/internal'
import type { Next } from '@bodycap/limits'
import { named } from '@bodycap/limits/internal'
import { type KoaContext, type KoaMiddleware, requestOf } from './context'
import { failLateParser } from './late-parser'

/** A reader as Koa middleware. */
export interface KoaReader<Result> extends KoaMiddleware {
  /** This reader's result. If it forwarded, this throws the 415 or 400 that says why. */
  of(ctx: KoaContext): Result
}

type Connect = { run(req: IncomingMessage, res: ServerResponse, next: Next): unknown }['run']

/** Where the parsers of other libraries leave their results on `req`. */
const RESULTS = ['body', 'file', 'files'] as const

/** Makes Koa middleware of a connect-style reader. Its results go on `ctx.request`. */
export function adapt<Result>(reader: Connect & { of(req: never): Result }): KoaReader<Result>
export function adapt(middleware: Connect): KoaMiddleware
export function adapt(connect: Connect & { of?(req: IncomingMessage): unknown }): KoaMiddleware {
  if (typeof connect !== 'function') throw new TypeError('adapt() takes a reader')
  const description = descriptionOf(connect)

  const middleware: KoaMiddleware = async (ctx, next) => {
    const req: IncomingMessage & Partial<Record<(typeof RESULTS)[number], unknown>> = requestOf(ctx)
    const before = description ? undefined : RESULTS.map((key) => req[key])
    await new Promise<void>((resolve, reject) => {
      connect(req, ctx.res, (error) => (error ? reject(error) : resolve()))
    })
    for (const [index, key] of before ? RESULTS.entries() : []) {
      if (req[key] !== before?.[index]) Object.assign(ctx.request, { [key]: req[key] })
    }
    failLateParser(req)
    await next()
  }

  const { of } = connect
  if (of) Object.assign(middleware, { of: (ctx: KoaContext) => of(requestOf(ctx)) })
  return Object.assign(named(connect.name, middleware), { [DESCRIPTION]: description })
}
