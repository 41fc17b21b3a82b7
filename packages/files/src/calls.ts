import { setImmediate } from '@bodycap/core/internal'

/** The calls under way on a file, or on all files of a request. */
export class Calls {
  #count = 0
  #onLull: (() => void) | undefined
  #ended: Promise<void> | undefined

  add(call: Promise<unknown>): void {
    const forget = () => void (--this.#count === 0 && this.#onLull?.())
    this.#count++
    call.then(forget, forget)
  }

  get areUnderWay(): boolean {
    return this.#count > 0
  }

  /** Waits for a turn of the event loop without a call, as the end of one may start the next. */
  ended(): Promise<void> {
    this.#ended ??= new Promise((resolve) => {
      const check = () => {
        if (this.#count > 0) return
        this.#onLull = this.#ended = undefined
        resolve()
      }
      this.#onLull = () => setImmediate(check)
      this.#onLull()
    })
    return this.#ended
  }
}
