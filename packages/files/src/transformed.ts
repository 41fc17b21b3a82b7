import { Duplex } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { Sink } from '@bodycap/core/internal'
import { BodyError } from '@bodycap/errors'
import { type FileTransform, hasStatus } from './hooks'

interface Request {
  /** Aborts if the request fails. */
  readonly signal: AbortSignal
  refuse(error: unknown): void
}

export function transformFailed(cause: unknown): unknown {
  if (hasStatus(cause)) return cause
  return new BodyError('storage.failed', 'The transform of the upload failed', { cause })
}

/** Passes a file's bytes through a transform stream, and what comes out to `target`. */
export class Transformed implements Sink {
  readonly #stream: Duplex
  readonly #stallTimer: NodeJS.Timeout | undefined
  /** `done`: all output has been stored. `stopped`: no more of it is wanted. */
  #state: 'running' | 'storing' | 'done' | 'stopped' | { error: unknown } = 'running'
  /** Ends the wait of a `write` or of `end`. */
  #wake: (() => void) | undefined

  constructor(
    transform: FileTransform,
    private readonly target: Sink,
    private readonly request: Request,
    longestStall: number | false,
  ) {
    this.#stream = asNodeStream(transform).on('error', this.#fail)
    if (longestStall) this.#stallTimer = setTimeout(this.#onStall, longestStall).unref()
    pipeline(this.#stream, (output) => this.#store(output)).then(
      () => this.#settle('done'),
      this.#fail,
    )
    request.signal.addEventListener('abort', this.#onAbort)
    if (request.signal.aborted) this.#onAbort()
  }

  async write(chunk: Buffer): Promise<void> {
    if (this.#state === 'done') throw transformFailed(new Error('It ended before its input did'))
    await this.#wait((wake) => this.#stream.write(chunk, (error) => error || wake()))
  }

  async end(): Promise<void> {
    await this.#wait(() => this.#stream.end())
    await this.target.end()
  }

  stop(): void {
    this.#settle('stopped')
  }

  get #isOver(): boolean {
    return this.#state !== 'running' && this.#state !== 'storing'
  }

  async #store(output: AsyncIterable<Buffer | string>): Promise<void> {
    for await (const chunk of output) {
      if (this.#isOver) return
      this.#state = 'storing'
      try {
        await this.target.write(Buffer.isBuffer(chunk) ? chunk : Buffer.from(chunk))
      } catch (error) {
        // Caught here, as leaving the loop would first fail the stream with an error of Node's.
        this.#fail(error)
      }
      if (this.#isOver) return
      this.#state = 'running'
      this.#stallTimer?.refresh()
    }
  }

  async #wait(start: (wake: () => void) => void): Promise<void> {
    if (!this.#isOver) {
      this.#stallTimer?.refresh()
      await new Promise<void>((wake) => {
        this.#wake = wake
        start(wake)
      }).catch(this.#fail)
      this.#wake = undefined
    }
    if (typeof this.#state === 'object') throw this.#state.error
  }

  // A stream that has stalled may never report that it is destroyed, so nothing waits for that.
  #settle(state: 'done' | 'stopped' | { error: unknown }): void {
    if (this.#isOver) return
    this.#state = state
    clearTimeout(this.#stallTimer)
    this.request.signal.removeEventListener('abort', this.#onAbort)
    this.#stream.destroy?.()
    this.#wake?.()
    if (typeof state === 'object') this.request.refuse(state.error)
  }

  readonly #fail = (cause: unknown) => this.#settle({ error: transformFailed(cause) })
  readonly #onAbort = () => this.#settle({ error: this.request.signal.reason })

  /** Time spent waiting for the client or for the store is not the stream's. */
  readonly #onStall = () => {
    if (!this.#wake || this.#state === 'storing') return
    this.#fail(new Error('It took and gave no bytes for timeouts.hold'))
  }
}

function asNodeStream(transform: FileTransform): Duplex {
  if (typeof transform.readable === 'object') return Duplex.fromWeb(transform as never)
  const { pipe, write } = transform as Duplex
  if (typeof pipe === 'function' && typeof write === 'function') return transform as Duplex
  throw new TypeError('transform() must give a Node or web transform stream, or nothing')
}
