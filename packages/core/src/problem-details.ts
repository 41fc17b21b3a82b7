import { BodyError, toProblem } from '@bodycap/errors'
import type { AnyRequest, AnyResponse, Next } from '@bodycap/limits'

export type ErrorMiddleware = (
  error: unknown,
  req: AnyRequest,
  res: AnyResponse,
  next: Next,
) => void

/**
 * Error middleware that answers a `BodyError` at once as `application/problem+json`, and passes
 * any other error on. A 500 is also written to stderr, since the client is not told its cause.
 */
export function problemDetails(): ErrorMiddleware {
  return function problemDetails(error, _req, res, next) {
    if (!(error instanceof BodyError) || res.headersSent) return next(error)
    if (error.status === 500) console.error(error)
    const { headers, body } = toProblem(error)
    res.statusCode = error.status
    for (const [name, value] of Object.entries(headers)) res.setHeader(name, value)
    res.end(body)
  }
}
