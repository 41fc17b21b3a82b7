import { STATUS_CODES } from 'node:http'
import type { BodyError } from './body-error'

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
