import { Readable } from 'node:stream'
import type { Data } from '@bodycap/core'
import { ByteList, hasReader, type Pending, setImmediate } from '@bodycap/core/internal'
import { alreadyRead, BodyError, quote } from '@bodycap/errors'
import type { FileInfo } from '@bodycap/files'
import type { Charset } from '@bodycap/text'
import { decodeField } from './form/decode-field'
import { allHeaders, type PartHead } from './parse/part-head'

/** One part of a multipart body. It fails with a 413 at the first byte over its limit. */
export interface Part extends Readable {
  /** The name in its `Content-Disposition`. Only `multipart/form-data` requires one. */
  readonly field: string | undefined
  /** For a file: its name, made safe as one path component. */
  readonly name: string | undefined
  /** For a file: its name as the client sent it. */
  readonly rawName: string | undefined
  /** For all but a text field: its kind and media type, found from its content. */
  readonly ext: string | undefined
  readonly type: string | undefined
  /** Its `Content-Type`, as sent. */
  readonly declaredType: string | undefined
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string>>
  /** All its content. It counts against the `Budget` until the handler is done. */
  bytes(): Promise<Buffer>
  /** All its content, decoded by its charset or the request's. */
  text(): Promise<string>
}

const SIGNS_OF_READING = new Set(['data', 'readable', 'end'])

export class PartStream extends Readable implements Part {
  readonly field: string | undefined
  readonly name: string | undefined
  readonly rawName: string | undefined
  readonly ext: string | undefined
  readonly type: string | undefined
  readonly declaredType: string | undefined
  readonly #head: PartHead
  #headers: Part['headers'] | undefined
  readonly #data: Data
  readonly #text: { charset: Charset; lossy?: boolean }
  #onDemand: (() => void) | undefined
  #bytes: Promise<Buffer> | undefined
  /** Whether the loop has moved on to the next part. */
  #isPassed = false
  #isSkipped = false

  constructor(
    data: Data,
    head: PartHead,
    text: { charset: Charset; lossy?: boolean },
    file?: FileInfo,
  ) {
    super()
    this.field = head.field
    this.name = head.rawName === undefined ? undefined : file?.name
    this.rawName = head.rawName
    this.ext = file?.ext
    this.type = file?.type
    this.declaredType = head.declaredType
    this.#head = head
    this.#data = data
    this.#text = text
    // The iterator throws the same error, so a part that nobody listens to must not.
    this.on('error', () => {})
  }

  get headers(): Part['headers'] {
    this.#headers ??= allHeaders(this.#head, this.#text.charset)
    return this.#headers
  }

  bytes(): Promise<Buffer> {
    this.#bytes ??= this.#collect()
    return this.#bytes
  }

  async #collect(): Promise<Buffer> {
    if (this.readableDidRead) throw alreadyRead('code that read this part as a stream')
    const list = new ByteList()
    for await (const chunk of this) {
      try {
        this.#data.memory.take(chunk.length)
      } catch (error) {
        throw this.#data.refuse(error)
      }
      list.push(chunk)
    }
    return list.take()
  }

  async text(): Promise<string> {
    return decodeField(this, await this.bytes(), this.#text.charset, this.#text)
  }

  /** Gives a promise if the reader has all that it can hold. A skipped part takes anything. */
  feed(chunk: Buffer): Pending {
    if (this.destroyed || this.push(chunk)) return
    return new Promise((resolve) => {
      this.#onDemand = resolve
    })
  }

  /** Destroys a part that nothing is reading, so that a late read fails and is not just empty. */
  skipIfUnread(): void {
    this.#isPassed = true
    if (!this.#isBeingRead) this.skip()
  }

  /** Gives up the rest of it. That is an error only to code that reads it, now or later. */
  skip(): void {
    if (this.destroyed) return
    this.#isSkipped = !this.#isBeingRead
    const what = this.field === undefined ? 'A part' : `The part ${quote(this.field)}`
    const message = `${what} was skipped when the loop over parts() moved on. Read it inside the loop`
    this.destroy(new BodyError('stream.not.readable', message, { field: this.field }))
  }

  get #isBeingRead(): boolean {
    return hasReader(this) || this.readableFlowing === true
  }

  /** A pipe whose destination fails lets go without a word, which would hold up the whole body. */
  override unpipe(destination?: NodeJS.WritableStream): this {
    if (this.#isPassed) setImmediate(() => this.skipIfUnread())
    return super.unpipe(destination)
  }

  override _read(): void {
    this.#onDemand?.()
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#onDemand?.()
    // A stream tells only the listeners that it has now, and later ones would wait for ever.
    this.on('newListener', (event) => {
      if (error && SIGNS_OF_READING.has(event)) process.nextTick(() => this.emit('error', error))
    })
    done(this.#isSkipped ? null : error)
  }
}
