import type { IncomingMessage } from 'node:http'
import { isStream, type Turn } from '@bodycap/core/internal'

/**
 * The originals go by the headers alone: a length of 0 is a body, and no framing is none. A mock that
 * is no stream keeps the `body` that its test gave it.
 */
export function announcesBody(req: IncomingMessage): boolean {
  if (!isStream(req)) return false
  const { headers } = req
  return 'transfer-encoding' in headers || !Number.isNaN(Number(headers['content-length']))
}

/** Ends a read. Native readers further on then take `req.body` as they take the original's. */
export function handOver(turn: Turn): void {
  turn.report()
  turn.body.disown()
}
