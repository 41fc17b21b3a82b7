import { aborted } from '@bodycap/errors'
import type { Timeouts } from '@bodycap/limits'
import { Clock } from './clock'
import { SharedListener } from './shared-listener'

/** How long to wait for a client, and what calls the wait off. */
export interface Patience {
  timeouts: Timeouts<number>
  signal: AbortSignal | undefined
}

// One signal may be given to every request, as for a shutdown.
const onAbort = new SharedListener<AbortSignal>((signal, listener) => {
  signal.addEventListener('abort', listener)
  return () => signal.removeEventListener('abort', listener)
})

/** One wait for bytes. A hang-up, a timeout, a signal and success all end in `#end()`. */
export class Wait {
  readonly done: Promise<void>
  /** Made when there is first something to wait for, which for most small bodies is never. */
  clock: Clock | undefined
  isOver = false
  readonly #patience: Patience
  readonly #waits: Waits
  readonly #cleanups: (() => void)[] = []
  #resolve!: () => void
  #reject!: (reason: unknown) => void

  constructor(patience: Patience, waits: Waits) {
    const { signal } = patience
    if (signal?.aborted) throw calledOff(signal)
    this.#patience = patience
    this.#waits = waits
    this.done = new Promise((resolve, reject) => {
      this.#resolve = resolve
      this.#reject = reject
    })
    if (!signal) return
    const callOff = () => this.fail(calledOff(signal))
    onAbort.add(signal, callOff)
    this.onEnd(() => onAbort.remove(signal, callOff))
  }

  /** Starts timing the client, or goes on after a pause. */
  runClock(): void {
    if (this.isOver) return
    this.clock ??= new Clock(this.#patience.timeouts, this.#waits.waited, (error) =>
      this.fail(error),
    )
    this.clock.run()
  }

  onEnd(cleanup: () => void): void {
    this.#cleanups.push(cleanup)
  }

  succeed(): void {
    if (this.#end()) this.#resolve()
  }

  fail(reason: unknown): void {
    if (this.#end()) this.#reject(reason)
  }

  #end(): boolean {
    if (this.isOver) return false
    this.isOver = true
    this.clock?.stop()
    for (const cleanup of this.#cleanups) cleanup()
    return true
  }
}

/** The waits for one body. They share `timeouts.total`, and overlap only if peeks do. */
export class Waits {
  #all: Wait[] = []

  get waited(): number {
    return this.#all.reduce(
      (sum, { isOver, clock }) => sum + (isOver ? (clock?.waited ?? 0) : 0),
      0,
    )
  }

  get isWaiting(): boolean {
    return this.#all.some(({ isOver }) => !isOver)
  }

  start(patience: Patience): Wait {
    const wait = new Wait(patience, this)
    this.#all = [...this.#all, wait]
    return wait
  }

  fail(reason?: unknown): void {
    if (!this.isWaiting) return
    const error = reason ?? aborted('The body was given up before it had been read')
    for (const wait of this.#all) wait.fail(error)
  }
}

export function calledOff(signal: AbortSignal): Error {
  return aborted('Reading the body was called off by its signal', signal.reason)
}
