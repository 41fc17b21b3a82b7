import { STATUS_CODES } from 'node:http'
import type { BodyError } from './body-error'
import { listIssues } from './issues'
import { clip } from './quote'

/** The headers and the RFC 9457 document that answer an error, in at most 64 KiB. */
export function toProblem(error: BodyError): { headers: Record<string, string>; body: string } {
  const { status, type: code, limitName, limit } = error
  const field = error.field && clip(error.field)
  // An app's own reader may have listed any number.
  const issues = error.issues && listIssues(error.issues)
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
