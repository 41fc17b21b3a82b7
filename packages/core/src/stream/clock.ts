import { BodyError } from '@bodycap/errors'
import type { Timeouts } from '@bodycap/limits'
import { steadyNow } from '../schedule'
import { RateWindow, SLOTS_PER_WINDOW } from './rate-window'

const NEVER = Number.POSITIVE_INFINITY

/**
 * Holds a client to `idle`, `minRate` and `total`. It runs only while the server is asking for
 * bytes, and all its times are on that scale. One timer serves, however many chunks arrive.
 */
export class Clock {
  readonly #timeouts: Timeouts<number>
  readonly #onExpiry: (error: BodyError) => void
  readonly #window: RateWindow | undefined
  /** Time waited for this body in earlier looks at it, which counts toward `total`. */
  readonly #earlier: number
  #banked = 0
  #runningSince: number | undefined
  #lastHeard = 0
  #timer: NodeJS.Timeout | undefined

  constructor(timeouts: Timeouts<number>, earlier: number, onExpiry: (error: BodyError) => void) {
    this.#timeouts = timeouts
    this.#earlier = earlier
    this.#onExpiry = onExpiry
    this.#window = timeouts.minRate ? new RateWindow(timeouts.minRate) : undefined
  }

  get waited(): number {
    const since = this.#runningSince
    return this.#banked + (since === undefined ? 0 : steadyNow() - since)
  }

  run(): void {
    this.#runningSince ??= steadyNow()
    if (!this.#timer) this.#arm(this.#banked)
  }

  pause(): void {
    this.#banked = this.waited
    this.#runningSince = undefined
  }

  stop(): void {
    this.pause()
    clearTimeout(this.#timer)
  }

  heard(bytes: number): void {
    this.#lastHeard = this.waited
    this.#window?.add(this.#lastHeard, bytes)
  }

  get #idleDeadline(): number {
    return this.#lastHeard + (this.#timeouts.idle || NEVER)
  }

  get #totalDeadline(): number {
    return (this.#timeouts.total || NEVER) - this.#earlier
  }

  get #deadline(): number {
    return Math.min(this.#idleDeadline, this.#totalDeadline, this.#window?.deadline ?? NEVER)
  }

  #arm(now: number): void {
    const delay = Math.max(1, Math.ceil(this.#deadline - now))
    if (delay === NEVER) return
    this.#timer = setTimeout(() => {
      // Judged as of now, but only once the bytes that have arrived by now have been read. On a
      // busy event loop, either step may come long after the other.
      const asOf = this.waited
      setImmediate(() => this.#check(asOf))
    }, delay).unref()
  }

  #check(asOf: number): void {
    this.#timer = undefined
    if (this.#runningSince === undefined) return
    if (asOf < this.#deadline) this.#arm(this.waited)
    else this.#onExpiry(this.#error())
  }

  #error(): BodyError {
    const { idle, minRate, total } = this.#timeouts
    const deadline = this.#deadline
    if (total && this.#totalDeadline === deadline) {
      return timedOut('total', total, `The body took more than ${total} ms to arrive`)
    }
    // A client that went silent breaks both at about the same time, and silence says more.
    if (minRate && this.#idleDeadline > deadline + minRate.per / SLOTS_PER_WINDOW) {
      const { bytes, per } = minRate
      return timedOut('minRate', bytes, `The client sent fewer than ${bytes} bytes in ${per} ms`)
    }
    return timedOut('idle', idle as number, `The client sent nothing for ${idle} ms`)
  }
}

function timedOut(limitName: string, limit: number, cause: string): BodyError {
  const message = `${cause}. Change timeouts.${limitName} to allow slower clients`
  return new BodyError('request.timeout', message, { limitName, limit })
}
