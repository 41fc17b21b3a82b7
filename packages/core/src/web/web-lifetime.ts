import { setImmediate } from '../schedule'

/**
 * Runs cleanups once a fetch handler is done: its response's body has ended or been cancelled. A
 * client that is gone or does not read is waited for `hold` ms.
 */
export class WebLifetime {
  readonly #signal: AbortSignal
  readonly #onEnd: () => void
  /** Gone once they have run, or have passed to a later handler. */
  #cleanups: (() => void)[] | undefined = []
  #hold: number | false = false
  #timer: NodeJS.Timeout | undefined

  constructor(signal: AbortSignal, onEnd: () => void) {
    this.#signal = signal
    this.#onEnd = onEnd
  }

  get isHolding(): boolean {
    return Boolean(this.#cleanups?.length)
  }

  add(hold: number | false, cleanup: () => void): void {
    // A read that ended after the answer: its caller gets one turn to use or keep the result.
    if (!this.#cleanups) return void setImmediate(cleanup)
    this.#cleanups.push(cleanup)
    this.#hold = hold
    if (this.#signal.aborted) this.#awaitClient()
    else this.#signal.addEventListener('abort', this.#awaitClient)
  }

  /** Leaves what is held to the next handler, as this one's response may never be read. */
  passTo(next: WebLifetime): void {
    for (const cleanup of this.#takeCleanups()) next.add(this.#hold, cleanup)
  }

  /** Gives a response like the handler's, and ends when its body does. */
  endWith(response: Response): Response {
    const body = this.#signal.aborted ? undefined : response?.body
    if (typeof body?.getReader !== 'function' || body.locked) {
      this.end()
      return response
    }
    const reader = body.getReader()
    const pull = async (controller: ReadableStreamDefaultController) => {
      // Until the handler gives a chunk, it is not the client that is being waited for.
      clearTimeout(this.#timer)
      const { done, value } = await reader.read().catch((error) => {
        this.end()
        throw error
      })
      if (done) this.end()
      if (done) return controller.close()
      this.#awaitClient()
      controller.enqueue(value)
    }
    const cancel = (reason: unknown) => {
      this.end()
      return reader.cancel(reason)
    }
    this.#signal.addEventListener('abort', () => this.end())
    this.#awaitClient()
    return new Response(new ReadableStream({ pull, cancel }, { highWaterMark: 0 }), response)
  }

  end(): void {
    if (this.#cleanups) this.#onEnd()
    for (const cleanup of this.#takeCleanups()) cleanup()
  }

  #takeCleanups(): (() => void)[] {
    const cleanups = this.#cleanups ?? []
    this.#cleanups = undefined
    clearTimeout(this.#timer)
    return cleanups
  }

  readonly #awaitClient = (): void => {
    clearTimeout(this.#timer)
    if (this.#hold === false || !this.#cleanups) return
    this.#timer = setTimeout(() => this.end(), this.#hold).unref()
  }
}
