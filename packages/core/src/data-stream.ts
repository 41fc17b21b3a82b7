import { Readable, type Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { storageFailed } from '@bodycap/errors'
import { checkOptions, type Limit } from '@bodycap/limits'
import { CHARSET_RULES, type CharsetOptions, declaredCharset, decodeDocument } from '@bodycap/text'
import getRawBody from 'raw-body'
import { ByteList } from './byte-list'
import { writeWhole } from './staging'
import { Cut } from './stream/source'
import type { Turn } from './turn'

/** raw-body keeps every chunk, and a tiny one costs far more memory than its bytes. */
const SMALLEST_BATCH = 16 * 1024

/** The result of a read that stops at its limit. */
export interface Capped<T> {
  value: T
  /** Bytes read. */
  written: number
  /** False if the body went on past the limit. */
  complete: boolean
}

/**
 * A body under a limit. Its `to…` methods stop at the limit and say so. Piped or iterated, it
 * fails with a 413 at the first byte too many.
 */
export class DataStream extends Readable {
  readonly #turn: Turn
  readonly #limit: Limit
  readonly #batch = new ByteList()
  #mode: 'strict' | 'capped' | 'buffered' = 'strict'
  #isStarted = false
  #written = 0
  #complete = false
  #demand: { resolve(): void; reject(reason: unknown): void } | undefined

  /** Made by `data.open()`. */
  constructor(turn: Turn, limit: Limit) {
    super()
    this.#turn = turn
    this.#limit = limit
    // `pipe()` passes no errors on, and a client must not be able to cause an uncaught one.
    this.on('error', () => {})
  }

  async toBuffer(): Promise<Capped<Buffer>> {
    this.#begin('buffered')
    return this.#capped(await getRawBody(this, { limit: this.#limit.bytes }))
  }

  /** Decodes by the request's charset. A character that the limit cut in two is left out. */
  async toText(options: CharsetOptions = {}): Promise<Capped<string>> {
    checkOptions(options, CHARSET_RULES, 'toText()')
    const turn = this.#turn
    try {
      const charset = declaredCharset(turn.type)
      const { value, complete } = await this.toBuffer()
      const settings = { ...turn.plan.options, ...options, cut: !complete }
      return this.#capped(decodeDocument(value, charset, settings))
    } catch (error) {
      throw turn.refuse(error)
    }
  }

  /** Writes to `path`, replacing any file there. If the read fails, `path` is left as it was. */
  async toFile(path: string): Promise<Capped<string>> {
    this.#begin('capped')
    try {
      await writeWhole(path, this, { overwrite: true })
      return this.#capped(path)
    } catch (error) {
      const refusal = this.#turn.refuse(storageFailed(error))
      this.destroy()
      throw refusal
    }
  }

  /** Writes to `writable` and ends it. If the read fails, it is destroyed. */
  async toWritable<W extends Writable>(writable: W): Promise<Capped<W>> {
    this.#begin('capped')
    await pipeline(this, writable)
    return this.#capped(writable)
  }

  override _read(): void {
    this.#demand?.resolve()
    if (this.#isStarted) return
    this.#isStarted = true
    this.#turn.stream(this.#limit, this.#mode !== 'strict', this.#take).then(
      (complete) => {
        if (this.destroyed) return
        this.#complete = complete
        if (this.#batch.length > 0) this.push(this.#batch.take())
        this.push(null)
      },
      (error) => this.destroyed || this.destroy(this.#turn.refuse(error) as Error),
    )
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#demand?.reject(new Cut())
    this.#turn.discard()
    // raw-body never settles on a stream that is destroyed without an error.
    const isCutShort = this.#mode === 'buffered' && !this.readableEnded
    done(error ?? (isCutShort ? new Error('The stream was destroyed while it was read') : null))
  }

  readonly #take = (chunk: Buffer): Promise<void> | undefined => {
    if (this.destroyed) throw new Cut()
    this.#written += chunk.length
    if (this.#mode !== 'buffered') return this.#pass(chunk)
    this.#turn.memory.take(chunk.length)
    this.#batch.push(chunk)
    return this.#batch.length < SMALLEST_BATCH ? undefined : this.#pass(this.#batch.take())
  }

  #pass(chunk: Buffer): Promise<void> | undefined {
    if (this.push(chunk)) return undefined
    return new Promise((resolve, reject) => {
      this.#demand = { resolve, reject }
    })
  }

  #begin(mode: 'capped' | 'buffered'): void {
    if (this.#isStarted || this.#mode !== 'strict' || this.destroyed) {
      throw this.#turn.body.whyGone()
    }
    this.#mode = mode
  }

  #capped<T>(value: T): Capped<T> {
    return { value, written: this.#written, complete: this.#complete }
  }
}
