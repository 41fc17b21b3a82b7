import type { IncomingMessage } from 'node:http'
import { aborted } from '@bodycap/errors'
import { declaredLength } from '../host'
import { nextTick, setImmediate } from '../schedule'
import type { Wait } from '../stream/wait'
import { hasAllArrived, http2StreamOf, letBufferHold, wasAborted } from './request'

/**
 * Waits until the request's own buffer holds `size` bytes or the whole body. Nothing is taken out
 * and put back, so that to any other parser the stream is untouched.
 */
export async function lookAhead(req: IncomingMessage, size: number, wait: Wait): Promise<void> {
  let seen = 0
  const check = () => {
    if (wait.isOver) return
    const held = req.readableLength
    if (held > seen) wait.clock?.heard(held - seen)
    seen = held
    // The end of the body may be in the same packet, and an HTTP/2 reset comes just after its end.
    const mayEndHere = held === size && declaredLength(req.headers) === undefined
    if (hasAllArrived(req) ? http2StreamOf(req) : mayEndHere) setImmediate(settle)
    else if (held >= size || hasAllArrived(req)) settle()
    // Not `read(size)`, which takes the bytes if a made-up request supplies them at once.
    else req.read(0)
  }
  const settle = () => (wasAborted(req) ? wait.fail(aborted()) : wait.succeed())

  letBufferHold(req, size)
  if (!hasAllArrived(req)) wait.runClock()
  // A `readable` listener would end an empty body, and whatever comes next would miss its `end`.
  // So first let the parser finish its packet, unless a logger would take bytes meanwhile.
  if (req.listenerCount('data') === 0) await undefined
  if (!hasAllArrived(req) || req.readableLength > 0) req.on('readable', check).on('end', check)
  check()
  try {
    await wait.done
  } finally {
    const letGo = () => req.off('readable', check).off('end', check)
    // Letting go restarts the flow to a logger's `data` listener: give a reader time to join it.
    if (req.listenerCount('data') > 0) setImmediate(letGo)
    else letGo()
    // The stream notices on the next tick that it has no `readable` listener.
    await new Promise<void>(nextTick)
  }
}

/** A copy of the first bytes in the request's buffer. */
export function bufferedHead(req: IncomingMessage, size: number): Buffer {
  const { readableBuffer } = req as unknown as { readableBuffer: Iterable<Buffer> }
  return Buffer.concat([...readableBuffer], Math.min(size, req.readableLength))
}
