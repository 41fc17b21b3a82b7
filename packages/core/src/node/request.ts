// Facts about a request and its response, the same for HTTP/1, HTTP/2 and made-up requests.
import type { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { ServerHttp2Stream } from 'node:http2'
import { declaredLength } from '../host'

export function http2StreamOf(
  message: IncomingMessage | ServerResponse,
): ServerHttp2Stream | undefined {
  const { stream } = message as { stream?: ServerHttp2Stream }
  return typeof stream?.respond === 'function' ? stream : undefined
}

/** What no public member of a stream tells or sets. */
function stateOf(req: IncomingMessage): { ended: boolean; highWaterMark: number } {
  return (req as unknown as { _readableState: ReturnType<typeof stateOf> })._readableState
}

/** A test's stand-in for a request may be no stream at all. */
export function isStream(req: IncomingMessage): boolean {
  return stateOf(req) !== undefined
}

export function letBufferHold(req: IncomingMessage, size: number): void {
  if (req.readableHighWaterMark < size) stateOf(req).highWaterMark = size
}

/** Whether the stream has been given its last byte, read or not. */
export function hasAllArrived(req: IncomingMessage): boolean {
  return stateOf(req).ended
}

/** Whether a listener, a pipe or an iterator is taking a stream's bytes. */
export function hasReader(stream: EventEmitter): boolean {
  return stream.listenerCount('data') + stream.listenerCount('readable') > 0
}

export function wasAborted(req: IncomingMessage): boolean {
  // A reset HTTP/2 stream still ends as if its body were whole.
  const stream = http2StreamOf(req)
  if (stream) return req.aborted || Boolean(stream.rstCode)
  return !req.readableEnded && (req.destroyed || req.aborted)
}

/** Whether Node has begun to drop the body, as it does with one that is unread at the answer. */
export function wasDropped(req: IncomingMessage): boolean {
  const stream = http2StreamOf(req)
  if (stream) return stream.closed && !stream.aborted && !stream.endAfterHeaders
  const hasBody =
    req.headers['transfer-encoding'] !== undefined || Boolean(declaredLength(req.headers))
  return hasBody && (req as { _dumped?: boolean })._dumped === true
}

/** Emits `finish` once the answer is written. An HTTP/2 response would wait for the body too. */
export function answerOf(res: ServerResponse): EventEmitter {
  return http2StreamOf(res) ?? res
}

/** Whether the app has called `res.end()`. On HTTP/2, a reset also sets `writableEnded`. */
export function isAnswered(res: ServerResponse): boolean {
  return http2StreamOf(res) ? res.finished : res.writableEnded
}

export function isClosed(res: ServerResponse): boolean {
  return (http2StreamOf(res) ?? res).destroyed
}
