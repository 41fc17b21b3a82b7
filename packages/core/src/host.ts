import type { IncomingHttpHeaders } from 'node:http'
import type { AnyRequest } from '@bodycap/limits'
import type { Context } from '@bodycap/limits/internal'
import type { LiveSource } from './stream/source'

/** One request, as core sees it in any kind of server. */
export interface Host {
  readonly req: AnyRequest | Request
  readonly headers: IncomingHttpHeaders
  readonly context: Context
  /** Where results go: `req`, or `ctx.request` on Koa. */
  readonly target: Record<string, unknown>
  /** Absent if the request is no stream, as a mock is. It then counts as parsed. */
  readonly source: LiveSource | undefined
  /** Runs `cleanup` once the handler is done, or has waited `hold` ms for a client that is not. */
  onDone(hold: number | false, cleanup: () => void): void
  /** Calls `listener` if the client leaves before it is answered. */
  onHangUp(listener: () => void): void
  /** Puts the headers of a refusal on the answer, whoever writes that. */
  setHeaders(headers: Readonly<Record<string, string>>): void
}

/** The `Content-Length`, where it describes the body. */
export function declaredLength(headers: IncomingHttpHeaders): number | undefined {
  const header = headers['content-length']
  if (header === undefined || headers['transfer-encoding'] !== undefined) return undefined
  const length = Number(header)
  return header !== '' && length >= 0 ? length : undefined
}
