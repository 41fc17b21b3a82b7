import type { ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { Context } from '@bodycap/limits/internal'
import { nextTick, setImmediate } from './schedule'
import { isAnswered, isClosed } from './wire/request'
import { onSocketClose } from './wire/shared-listener'

/**
 * Runs cleanups once the handler is done with a request: its answer has gone out or, if the client
 * hung up, it has tried to answer or has had `hold` milliseconds to do so.
 */
export class Lifetime {
  readonly #res: ServerResponse
  readonly #hold: number | false
  /** The connection of a pipelined response, which is never closed unless it gets its turn. */
  readonly #queuedOn: Socket | undefined
  /** Gone once they have run. */
  #cleanups: (() => void)[] | undefined = []
  #isHandlerDone = false
  #timer: NodeJS.Timeout | undefined

  constructor(res: ServerResponse, { subject, watchHandler }: Context, hold: number | false) {
    this.#res = res
    this.#hold = hold
    this.#queuedOn = (res.socket === null && res.req?.socket) || undefined
    watchHandler?.(subject, this.#onHandlerDone)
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

  get #isClosed(): boolean {
    return isClosed(this.#res) || Boolean(this.#queuedOn?.destroyed)
  }

  /** A closed response emits nothing more, so the call itself is the only sign of an answer. */
  #watchEnd(): void {
    const res = this.#res
    const { end } = res
    const watchedEnd = (...args: Parameters<typeof end>) => {
      this.#onHandlerDone()
      return end.apply(res, args)
    }
    res.end = watchedEnd as typeof end
  }

  readonly #onHandlerDone = (): void => {
    this.#isHandlerDone = true
    if (this.#isClosed) nextTick(() => this.#end())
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
    if (this.#hold !== false) this.#timer = setTimeout(() => this.#end(), this.#hold).unref()
  }

  #end(): void {
    const cleanups = this.#cleanups ?? []
    this.#cleanups = undefined
    clearTimeout(this.#timer)
    for (const cleanup of cleanups) cleanup()
  }
}
