import { AsyncResource } from 'node:async_hooks'
import type { IncomingMessage } from 'node:http'
import { aborted, BodyError } from '@bodycap/errors'
import { setImmediate } from '../schedule'
import { declaredLength, http2StreamOf, wasAborted } from './request'
import type { Consumer } from './source'
import type { Wait } from './wait'

/** Feeds a request's chunks to a consumer. While that is busy, the stream and the clock pause. */
export function receive(req: IncomingMessage, consume: Consumer, wait: Wait): Promise<void> {
  // Socket events know nothing of the request's AsyncLocalStorage.
  const asyncScope = new AsyncResource('bodycap')
  const declared = declaredLength(req)
  let received = 0
  let busy: Promise<void> | undefined

  const onData = (chunk: Buffer) => {
    if (chunk.length === 0) return
    received += chunk.length
    wait.clock.heard(chunk.length)
    try {
      const pending = asyncScope.runInAsyncScope(consume, undefined, chunk)
      if (!pending) return
      req.pause()
      wait.clock.pause()
      busy = pending.then(resume, wait.fail)
    } catch (error) {
      wait.fail(error)
    }
  }

  const resume = () => {
    busy = undefined
    if (wait.isOver) return
    wait.startClock()
    req.resume()
  }

  const finish = () => {
    if (wasAborted(req)) wait.fail(aborted())
    else if (declared !== undefined && declared !== received) wait.fail(misdeclared(declared))
    else if (busy) busy.then(wait.succeed)
    else wait.succeed()
  }

  // An HTTP/2 stream reports a reset just after its end.
  const onEnd = http2StreamOf(req) ? () => void setImmediate(finish) : finish

  // Named first: V8 puts a function that is written straight into a property in the old generation,
  // from where it keeps the whole request alive until a full collection.
  const stopListening = () => req.off('data', onData).off('end', onEnd)
  wait.onEnd = stopListening
  if (req.readableEnded) onEnd()
  else req.on('data', onData).on('end', onEnd).resume()
  // A small body comes with its headers, and on HTTP/1 its end is then certain: it needs no timer.
  process.nextTick(() => {
    if (!busy && (received !== declared || req.httpVersionMajor !== 1)) wait.startClock()
  })
  return wait.done
}

/** Takes what a request holds, which should be its whole body. */
export function receiveWhole(req: IncomingMessage): Promise<Buffer> {
  // Given no size, Node 26 returns only the first chunk.
  const bytes: Buffer = req.read(req.readableLength)
  // It waits for the end, by which other parsers tell that a stream has been read.
  return new Promise((resolve, reject) => {
    const settle = (surplus?: Buffer) => {
      req.off('data', settle).off('end', settle).off('close', settle)
      if (surplus) reject(misdeclared(bytes.length))
      else if (req.readableEnded) resolve(bytes)
      else reject(aborted())
    }
    req.on('data', settle).on('end', settle).on('close', settle)
  })
}

function misdeclared(length: number): BodyError {
  const message = `The body is not the ${length} bytes that its Content-Length declares`
  return new BodyError('request.size.invalid', message)
}
