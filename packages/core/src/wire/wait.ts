import type { IncomingMessage } from 'node:http'
import { aborted } from '@bodycap/errors'
import type { Timeouts } from '@bodycap/limits'
import { Clock } from './clock'
import { hasAllArrived, wasAborted } from './request'
import { onAbort } from './shared-listener'

/** How long to wait for a client, and what calls the wait off. */
export interface Patience {
  timeouts: Timeouts<number>
  signal: AbortSignal | undefined
}

/** One wait for bytes. A hang-up, a timeout, a signal and success all end in `end()`. */
export class Wait {
  readonly clock: Clock
  readonly done: Promise<void>
  isOver = false
  /** Undoes what the waiter set up. */
  onEnd: (() => void) | undefined
  readonly #req: IncomingMessage
  readonly #signal: AbortSignal | undefined
  #resolve!: () => void
  #reject!: (reason: unknown) => void

  constructor(req: IncomingMessage, { timeouts, signal }: Patience, waitedEarlier: number) {
    if (wasAborted(req)) throw aborted()
    if (signal?.aborted) throw calledOff(signal)
    this.#req = req
    this.#signal = signal
    this.done = new Promise((resolve, reject) => {
      this.#resolve = resolve
      this.#reject = reject
    })
    this.clock = new Clock(timeouts, waitedEarlier, this.fail)
    req.on('error', this.#onHangUp).on('close', this.#onClose)
    if (signal) onAbort.add(signal, this.#onSignal)
  }

  /** Starts timing the client, if there is anything left to wait for. */
  startClock(): void {
    if (!this.isOver && !hasAllArrived(this.#req)) this.clock.run()
  }

  readonly succeed = (): void => {
    if (this.#end()) this.#resolve()
  }

  readonly fail = (reason: unknown): void => {
    if (this.#end()) this.#reject(reason)
  }

  #end(): boolean {
    if (this.isOver) return false
    this.isOver = true
    this.clock.stop()
    this.#req.off('error', this.#onHangUp).off('close', this.#onClose)
    if (this.#signal) onAbort.remove(this.#signal, this.#onSignal)
    this.onEnd?.()
    return true
  }

  readonly #onHangUp = (cause: unknown): void => this.fail(aborted(undefined, cause))
  readonly #onSignal = (): void => this.fail(calledOff(this.#signal as AbortSignal))

  // A request also closes after its last byte, while a slow consumer may still be at work.
  readonly #onClose = (): void => {
    if (wasAborted(this.#req) || !hasAllArrived(this.#req)) this.fail(aborted())
  }
}

export function calledOff(signal: AbortSignal): Error {
  return aborted('Reading the body was called off by its signal', signal.reason)
}
