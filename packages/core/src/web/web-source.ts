import { aborted } from '@bodycap/errors'
import { setImmediate } from '../schedule'
import type { Consumer, Head, LiveSource } from '../stream/source'
import { type Patience, type Wait, Waits } from '../stream/wait'

/** The body of a fetch `Request`. */
export class WebSource implements LiveSource {
  readonly isTapped = false
  readonly #request: Request
  readonly #waits = new Waits()
  /** Chunks that were pulled from the stream, and that no consumer has had yet. */
  readonly #held: Buffer[] = []
  /** Bytes pulled so far. During a peek, all of them are still held. */
  #pulled = 0
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  #pulling: Promise<void> | undefined
  #isExhausted = false
  #takenBy: string | undefined
  #discarding: { timer: NodeJS.Timeout | undefined } | undefined

  constructor(request: Request) {
    this.#request = request
  }

  get consumer(): string | undefined {
    if (this.#reader) return this.#takenBy
    const isUsed = this.#request.bodyUsed || this.#request.body?.locked
    return isUsed ? 'a call such as request.json()' : undefined
  }

  get hasEnded(): boolean {
    return this.#isExhausted && this.#held.length === 0
  }

  async peek(size: number, patience: Patience): Promise<Head> {
    await this.#waitFor(patience, async (wait) => {
      while (this.#pulled < size && !this.#isExhausted && !wait.isOver) await this.#timedPull(wait)
    })
    const bytes = Buffer.concat(this.#held, Math.min(size, this.#pulled))
    const declared = this.#request.headers.get('content-length')
    const total = this.#isExhausted ? this.#pulled : Number(declared ?? Number.NaN)
    return { bytes, complete: bytes.length === total }
  }

  read(consume: Consumer, patience: Patience): Promise<void> {
    return this.#waitFor(patience, async (wait) => {
      while (!this.hasEnded && !wait.isOver) {
        const chunk = this.#held.shift()
        if (chunk) this.#takenBy ??= 'an earlier read'
        await (chunk ? consume(chunk) : this.#timedPull(wait))
      }
    })
  }

  claim(): void {
    this.#discarding = undefined
  }

  /** Cancelling at once would make a host close the connection before the client has its answer. */
  discard(linger: number | false, reason?: unknown): void {
    this.#waits.fail(reason)
    if (this.#discarding || this.#isExhausted) return
    const cancel = () => void this.#reader?.cancel().catch(() => {})
    const discarding = { timer: linger === false ? undefined : setTimeout(cancel, linger).unref() }
    const stop = () => clearTimeout(discarding.timer)
    const dropChunk = async () => {
      const isAnothers = !this.#reader && this.consumer
      if (this.#discarding !== discarding || this.#isExhausted || isAnothers) return stop()
      this.#takenBy ??= 'bodycap, which threw it away after a refusal or an answer'
      this.#held.length = 0
      await this.#pull()
      setImmediate(drain)
    }
    // Even a look at `request.body` can throw, on a host that builds the stream only when asked.
    const drain = () => void dropChunk().catch(stop)
    this.#discarding = discarding
    // Not at once: the app may catch the error and hand the untouched body to another reader.
    setImmediate(drain)
  }

  #waitFor(patience: Patience, work: (wait: Wait) => Promise<void>): Promise<void> {
    const { signal } = this.#request
    if (signal.aborted) throw aborted()
    this.#discarding = undefined
    const wait = this.#waits.start(patience)
    const onAbort = () => wait.fail(aborted())
    signal.addEventListener('abort', onAbort)
    wait.onEnd(() => signal.removeEventListener('abort', onAbort))
    work(wait).then(
      () => wait.succeed(),
      (error) => wait.fail(error),
    )
    return wait.done
  }

  async #timedPull(wait: Wait): Promise<void> {
    const before = this.#pulled
    wait.runClock()
    await this.#pull()
    if (this.#pulled > before) wait.clock?.heard(this.#pulled - before)
    wait.clock?.pause()
  }

  /** One at a time, so that a chunk is not lost with a wait that has failed. */
  #pull(): Promise<void> {
    this.#reader ??= (this.#request.body ?? new Blob([]).stream()).getReader()
    this.#pulling ??= this.#reader.read().then(
      ({ done, value }) => {
        this.#pulling = undefined
        this.#isExhausted = done
        if (!value?.length) return
        this.#held.push(Buffer.from(value.buffer, value.byteOffset, value.length))
        this.#pulled += value.length
      },
      (cause) => Promise.reject(aborted(undefined, cause)),
    )
    return this.#pulling
  }
}
