import { BodyError, toProblem } from '@bodycap/errors'
import type { Context } from 'koa'
import type { KoaMiddleware } from './context'

/**
 * Answers a `BodyError` from later middleware as `application/problem+json`, and throws any other
 * error on. A 500 is also emitted as the app's `error` event, since the client is not told its cause.
 */
export function problemDetails(): KoaMiddleware {
  return async function problemDetails(context, next) {
    try {
      await next()
    } catch (error) {
      const ctx = context as Context
      if (!(error instanceof BodyError) || ctx.headerSent) throw error
      if (error.status === 500) ctx.app.emit('error', error, ctx)
      const { headers, body } = toProblem(error)
      ctx.status = error.status
      ctx.body = body
      ctx.set(headers)
    }
  }
}
