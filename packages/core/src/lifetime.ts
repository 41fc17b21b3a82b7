import type { ServerResponse } from 'node:http'
import type { Context } from '@bodycap/limits/internal'
import { isAnswered, isClosed } from './wire/request'

/**
 * Runs cleanups once the handler is done with a request: its answer has gone out or, if the client
 * hung up, it has tried to answer or has had `hold` milliseconds to do so.
 */
export class Lifetime {
  readonly #res: ServerResponse
  readonly #hold: number | false
  /** Gone once they have run. */
  #cleanups: (() => void)[] | undefined = []
  #isHandlerDone = false
  #timer: NodeJS.Timeout | undefined

  constructor(res: ServerResponse, { subject, watchHandler }: Context, hold: number | false) {
    this.#res = res
    this.#hold = hold
    watchHandler?.(subject, () => {
      this.#isHandlerDone = true
      if (isClosed(res)) this.#end()
    })
    if (isClosed(res)) process.nextTick(this.#onClose)
    else res.once('close', this.#onClose)
    // A pipelined response that never got its turn on the socket is never closed.
    if (res.socket === null) res.req?.socket?.once?.('close', this.#onClose)
  }

  add(cleanup: () => void): void {
    if (this.#cleanups) this.#cleanups.push(cleanup)
    // For a body read after the answer: the code that reads it is given as long as a handler.
    else if (this.#hold !== false) setTimeout(cleanup, this.#hold).unref()
  }

  readonly #onClose = (): void => {
    const res = this.#res.off('close', this.#onClose)
    res.req?.socket?.off?.('close', this.#onClose)
    if (this.#isHandlerDone || isAnswered(res)) {
      this.#end()
      return
    }
    // A closed response emits nothing more, so the call itself is the only sign of an answer.
    const end = res.end
    res.end = ((...args: Parameters<typeof end>) => {
      process.nextTick(() => this.#end())
      return end.apply(res, args)
    }) as typeof end
    if (this.#hold !== false) this.#timer = setTimeout(() => this.#end(), this.#hold).unref()
  }

  #end(): void {
    const cleanups = this.#cleanups ?? []
    this.#cleanups = undefined
    clearTimeout(this.#timer)
    for (const cleanup of cleanups) cleanup()
  }
}
