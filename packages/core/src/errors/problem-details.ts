import { STATUS_CODES } from 'node:http'
import type { AnyRequest, AnyResponse } from '@bodycap/limits'
import type { Next } from '@bodycap/limits/internal'
import { BodyError } from './body-error'

export type ErrorMiddleware = (
  error: unknown,
  req: AnyRequest,
  res: AnyResponse,
  next: Next,
) => void

/** The headers and the RFC 9457 document that answer an error. */
export function toProblem(error: BodyError): { headers: Record<string, string>; body: string } {
  const { status, type: code, limitName, limit, field, issues } = error
  // A 500 describes the server, which is none of the client's business.
  const detail = status === 500 ? undefined : error.message
  const title = STATUS_CODES[status]
  const problem = { type: 'about:blank', title, status, detail, code }
  const body = JSON.stringify({ ...problem, limitName, limit, field, issues })
  const headers = {
    ...error.headers,
    'Content-Type': 'application/problem+json',
    'Content-Length': String(Buffer.byteLength(body)),
    'X-Content-Type-Options': 'nosniff',
  }
  return { headers, body }
}

/**
 * Error middleware that answers a `BodyError` at once as `application/problem+json`, and passes
 * any other error on. A 500 is also written to stderr, since the client is not told its cause.
 */
export function problemDetails(): ErrorMiddleware {
  return (error, _req, res, next) => {
    if (!(error instanceof BodyError) || res.headersSent) return next(error)
    if (error.status === 500) console.error(error)
    const { headers, body } = toProblem(error)
    res.statusCode = error.status
    for (const [name, value] of Object.entries(headers)) res.setHeader(name, value)
    res.end(body)
  }
}
