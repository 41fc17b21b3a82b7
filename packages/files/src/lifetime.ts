import { checkOptions, rule } from '@bodycap/limits'
import { LONGEST_TIMER } from '@bodycap/limits/internal'
import { Calls } from './calls'

export interface KeepOptions {
  /** Milliseconds from this call, after which the file goes unless persisted. Default: no end. */
  for?: number
}

const KEEP_RULES = {
  for: rule(
    `milliseconds from 0 to ${LONGEST_TIMER}`,
    (value) => typeof value === 'number' && value >= 0 && value <= LONGEST_TIMER,
  ),
}

/** What a `Lifetime` decides about. */
export interface Perishable {
  /** Removes what was not persisted. Called at most once, with no call on the file under way. */
  remove(): Promise<void>
  /** The message for a call that comes too late. */
  goneMessage: string
}

const callsByRequest = new WeakMap<object, Calls>()

/**
 * When a file of any store goes: once its request is over and no call on that request's files is
 * under way, unless it is kept.
 */
export class Lifetime {
  readonly #file: Perishable
  readonly #calls = new Calls()
  readonly #callsOfRequest: Calls
  #isRequestOver = false
  #isPersisted = false
  #keeping: { expiry?: NodeJS.Timeout } | undefined
  #removal: Promise<void> | undefined

  /** `request` is any one object that the files of a request share. */
  constructor(file: Perishable, request: object) {
    this.#file = file
    this.#callsOfRequest = callsByRequest.get(request) ?? new Calls()
    callsByRequest.set(request, this.#callsOfRequest)
  }

  /** Runs a call on the file, or throws if that is gone. */
  use<T>(call: () => Promise<T>): Promise<T> {
    this.throwIfGone()
    const running = call()
    this.#calls.add(running)
    this.#callsOfRequest.add(running)
    return running
  }

  /** Runs the call that stores the file for good, after which there is nothing to keep. */
  async persist<T>(call: () => Promise<T>): Promise<T> {
    const result = await this.use(call)
    this.#isPersisted = true
    await this.#stopKeeping()
    return result
  }

  keep(options: KeepOptions): void {
    checkOptions(options, KEEP_RULES, 'keep()')
    this.throwIfGone()
    if (this.#isPersisted) return
    clearTimeout(this.#keeping?.expiry)
    this.#keeping = {}
    if (options.for === undefined) return
    this.#keeping.expiry = setTimeout(() => this.#stopKeeping(), options.for).unref()
  }

  discard(): Promise<void> {
    const removal = this.#remove()
    this.#callsOfRequest.add(removal)
    return removal
  }

  /** The request is over. */
  async release(): Promise<void> {
    await this.#callsOfRequest.ended()
    this.#isRequestOver = true
    if (!this.#keeping) await this.#remove()
  }

  async #stopKeeping(): Promise<void> {
    clearTimeout(this.#keeping?.expiry)
    this.#keeping = undefined
    if (this.#isRequestOver) await this.#remove().catch(warnOfLeftover)
  }

  #remove(): Promise<void> {
    const remove = async () => {
      if (this.#calls.areUnderWay) await this.#calls.ended()
      await this.#file.remove()
    }
    clearTimeout(this.#keeping?.expiry)
    this.#removal ??= remove()
    return this.#removal
  }

  throwIfGone(): void {
    if (this.#removal && !this.#isPersisted) throw new Error(this.#file.goneMessage)
  }
}

export function warnOfLeftover(cause: unknown): void {
  process.emitWarning(new Error('An upload could not be cleaned up', { cause }))
}
