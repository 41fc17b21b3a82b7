import { type Blob, File } from 'node:buffer'
import { resolve } from 'node:path'
import type { Readable } from 'node:stream'
import { arrayBuffer } from 'node:stream/consumers'
import { ReadableStream } from 'node:stream/web'
import { inspect } from 'node:util'
import { aBoolean, checkOptions } from '@bodycap/limits/internal'
import type { FileDetails } from '../store'
import type { Content } from './content'

export interface PersistOptions {
  /** Replace a file that is already there. Default: fail, with the `code` `'EEXIST'`. */
  overwrite?: boolean
}

// Typed as the global class, which is the DOM's in an app that has the DOM's types.
const WebFile = File as new (
  content: (Blob | Buffer)[],
  name: string,
  options: { type: string },
) => globalThis.File

/** An uploaded file, and a web `File`. Unless persisted, it is deleted when the handler is done. */
export class TempFile extends WebFile implements FileDetails {
  readonly #details: FileDetails
  readonly #content: Content

  /** Made by the readers. `blob` is what Node sends when it copies the file natively. */
  constructor(details: FileDetails, content: Content, blob: Blob | Buffer) {
    super([blob], details.name, { type: details.type })
    this.#details = details
    this.#content = content
    // Node's own size wraps at 4 GiB.
    if ('size' in blob && blob.size !== details.size) {
      Object.defineProperty(this, 'size', { value: details.size })
    }
  }

  get field(): string {
    return this.#details.field
  }

  get rawName(): string {
    return this.#details.rawName
  }

  get ext(): string {
    return this.#details.ext
  }

  get declaredType(): string | undefined {
    return this.#details.declaredType
  }

  get complete(): boolean {
    return this.#details.complete
  }

  get hash(): string | undefined {
    return this.#details.hash
  }

  /**
   * Stores the file at `path` for good, making parent folders. It appears whole or not at all. A
   * failure is a 500 `storage.failed` with the system's `code`, and leaves the upload intact.
   */
  async persist(path: string, options: PersistOptions = {}): Promise<void> {
    checkOptions(options, { overwrite: aBoolean }, 'persist()')
    await this.#content.persist(resolve(path), options.overwrite ?? false)
  }

  /** Like `persist`, but the temp file stays one, and shares nothing with the copy. */
  async copyTo(path: string, options: PersistOptions = {}): Promise<void> {
    checkOptions(options, { overwrite: aBoolean }, 'copyTo()')
    await this.#content.copy(resolve(path), options.overwrite ?? false)
  }

  /** The content as a Node stream. */
  open(): Readable {
    return this.#content.open()
  }

  /** A path on disk for other programs to read: the temp file's, or where it was persisted. */
  path(): Promise<string> {
    return this.#content.path()
  }

  /** Lets the file outlive its request, until it is persisted or discarded. */
  keep(): this {
    this.#content.keep()
    return this
  }

  /** Deletes the temp file now. What was persisted stays. */
  discard(): Promise<void> {
    return this.#content.remove()
  }

  // These read through `open()`, so that the file stays until they have ended.

  override async arrayBuffer(): Promise<ArrayBuffer> {
    return this.#content.use(() => arrayBuffer(this.open()))
  }

  override async bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return new Uint8Array(await this.arrayBuffer())
  }

  override async text(): Promise<string> {
    return new TextDecoder().decode(await this.arrayBuffer())
  }

  override stream(): ReturnType<globalThis.File['stream']> {
    const source = this.open()
    const chunks: AsyncIterator<Buffer> = source[Symbol.asyncIterator]()
    // Until the first pull, an error has nowhere to go. The iterator still reports it.
    source.on('error', () => {})
    return new ReadableStream(
      {
        async pull(controller) {
          const { done, value } = await chunks.next()
          if (done) controller.close()
          else controller.enqueue(new Uint8Array(value))
        },
        cancel: () => void source.destroy(),
      },
      { highWaterMark: 0 },
    ) as ReturnType<globalThis.File['stream']>
  }

  override slice(...range: Parameters<globalThis.File['slice']>): globalThis.Blob {
    if (!Object.hasOwn(this, 'size')) return super.slice(...range)
    throw new RangeError('Node cannot slice a file of 4 GiB or more. Read it from path()')
  }

  toJSON(): FileDetails {
    const { field, name, rawName, ext, type, declaredType, size, complete, hash } = this
    return { field, name, rawName, ext, type, declaredType, size, complete, hash }
  }

  [inspect.custom](): string {
    return `TempFile ${inspect(this.toJSON())}`
  }
}

/**
 * Node 20 builds each File twice: as `new.target`, then as `this.constructor`. If those are one
 * class, V8 makes new hidden classes for every file, which doubles its cost.
 */
export class ReceivedFile extends TempFile {}
Reflect.deleteProperty(ReceivedFile.prototype, 'constructor')
