import { AsyncResource } from 'node:async_hooks'
import type { IncomingMessage } from 'node:http'
import { aborted } from '@bodycap/errors'
import { declaredLength } from '../host'
import { setImmediate } from '../schedule'
import type { Consumer } from '../stream/source'
import type { Wait } from '../stream/wait'
import { hasAllArrived, http2StreamOf, wasAborted } from './request'

/** Feeds a request's chunks to a consumer. While that is busy, the stream and the clock pause. */
export function receive(req: IncomingMessage, consume: Consumer, wait: Wait): Promise<void> {
  // Socket events know nothing of the request's AsyncLocalStorage.
  const asyncScope = new AsyncResource('bodycap')
  let received = 0
  let busy: Promise<void> | undefined

  const onData = (chunk: Buffer) => {
    if (chunk.length === 0) return
    received += chunk.length
    wait.clock?.heard(chunk.length)
    try {
      const pending = asyncScope.runInAsyncScope(consume, undefined, chunk)
      if (!pending) return
      req.pause()
      wait.clock?.pause()
      busy = pending.then(resume, (error) => wait.fail(error))
    } catch (error) {
      wait.fail(error)
    }
  }

  const resume = () => {
    busy = undefined
    if (wait.isOver) return
    if (!hasAllArrived(req)) wait.runClock()
    req.resume()
  }

  const finish = () => {
    if (wasAborted(req)) wait.fail(aborted())
    else if (busy) busy.then(() => wait.succeed())
    else wait.succeed()
  }

  // An HTTP/2 stream reports a reset just after its end.
  const onEnd = http2StreamOf(req) ? () => void setImmediate(finish) : finish

  wait.onEnd(() => req.off('data', onData).off('end', onEnd))
  if (req.readableEnded) onEnd()
  else req.on('data', onData).on('end', onEnd).resume()
  // A small body comes with its headers, and on HTTP/1 its end is then certain: it needs no clock.
  process.nextTick(() => {
    const isAllHere = req.httpVersionMajor === 1 && received === declaredLength(req.headers)
    if (!busy && !isAllHere && !hasAllArrived(req)) wait.runClock()
  })
  return wait.done
}
