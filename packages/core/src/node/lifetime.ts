import type { ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { nextTick, setImmediate } from '../schedule'
import { SharedListener } from '../stream/shared-listener'
import { http2StreamOf, isAnswered, isClosed } from './request'

const onSocketClose = new SharedListener<Socket>((socket, listener) => {
  socket.on('close', listener)
  return () => socket.off('close', listener)
})

/**
 * Runs cleanups once the handler is done with a request: its answer has gone out, or it has tried to
 * answer a client that hung up. A client that is gone or does not read is waited for `hold` ms.
 */
export class Lifetime {
  readonly #res: ServerResponse
  /** The connection of a pipelined response, which is never closed unless it gets its turn. */
  readonly #queuedOn: Socket | undefined
  readonly #timer: NodeJS.Timeout | undefined
  /** Gone once they have run. */
  #cleanups: (() => void)[] | undefined = []
  #isHandlerDone = false
  /** Whether the answer has been backed up ever since the timer last fired. */
  #isBackedUp = false

  constructor(res: ServerResponse, hold: number | false) {
    this.#res = res
    this.#queuedOn = (res.socket === null && res.req?.socket) || undefined
    this.#timer = hold === false ? undefined : setTimeout(() => this.#onHold(), hold).unref()
    // Not only after a hang-up: `res.end(await work)` looks the method up before the work.
    this.#watchEnd()
    if (this.#isClosed) {
      setImmediate(this.#onClose)
      return
    }
    res.once('close', this.#onClose)
    if (this.#queuedOn) onSocketClose.add(this.#queuedOn, this.#onClose)
  }

  add(cleanup: () => void): void {
    if (this.#cleanups) this.#cleanups.push(cleanup)
    // A read that ended after the answer: its caller gets one turn to use or keep the result.
    else setImmediate(cleanup)
  }

  readonly onHandlerDone = (): void => {
    this.#isHandlerDone = true
    if (this.#isClosed) nextTick(() => this.#end())
    else if (this.#cleanups) this.#timer?.refresh()
  }

  get #isClosed(): boolean {
    return isClosed(this.#res) || Boolean(this.#queuedOn?.destroyed)
  }

  /** A closed response emits nothing more, so the call itself is the only sign of an answer. */
  #watchEnd(): void {
    const res = this.#res
    const { end } = res
    const watchedEnd = (...args: Parameters<typeof end>) => {
      this.onHandlerDone()
      return end.apply(res, args)
    }
    res.end = watchedEnd as typeof end
  }

  readonly #onClose = (): void => {
    const res = this.#res.off('close', this.#onClose)
    if (this.#queuedOn) onSocketClose.remove(this.#queuedOn, this.#onClose)
    if (this.#isHandlerDone || isAnswered(res)) {
      this.#end()
      return
    }
    // Again, as a later wrapper such as `compression` may never pass the call on now.
    this.#watchEnd()
    if (this.#cleanups) this.#timer?.refresh()
  }

  /** A handler may take as long as it likes, and so may a client that keeps reading. */
  #onHold(): void {
    const res = this.#res
    if (this.#isClosed || isAnswered(res) || this.#isBackedUp) {
      this.#end()
      return
    }
    const outgoing = http2StreamOf(res) ?? res
    this.#isBackedUp = outgoing.writableNeedDrain
    if (this.#isBackedUp) outgoing.once('drain', () => (this.#isBackedUp = false))
    this.#timer?.refresh()
  }

  #end(): void {
    const cleanups = this.#cleanups ?? []
    this.#cleanups = undefined
    clearTimeout(this.#timer)
    for (const cleanup of cleanups) cleanup()
  }
}
