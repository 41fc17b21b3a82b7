import { type Blob, File } from 'node:buffer'
import { resolve } from 'node:path'
import type { Readable } from 'node:stream'
import { inspect } from 'node:util'
import { aBoolean, checkOptions } from '@bodycap/limits'
import type { KeepOptions } from '../lifetime'
import type { FileDetails } from '../store'
import type { Content } from './content'
import { awaitOriginal, offerToCopies } from './copies'
import { toByteStream } from './streams'

export interface PersistOptions {
  /** Replace a file that is already there. Default: fail, with the `code` `'EEXIST'`. */
  overwrite?: boolean
  /** Wait until the file and its name are on the disk, to survive a power cut. Default: false. */
  sync?: boolean
}

const PERSIST_RULES = { overwrite: aBoolean, sync: aBoolean }

// Typed as the global class, which is the DOM's in an app that has the DOM's types.
const WebFile = File as new (
  content: (Blob | Buffer)[],
  name: string,
  options: { type: string },
) => globalThis.File

/** An uploaded file, and a web `File`. Unless persisted, it is deleted when the handler is done. */
export class TempFile extends WebFile implements FileDetails {
  #details: FileDetails
  #content: Content

  /** Made by the readers. `blob` is what Node sends when it copies the file natively. */
  constructor(details: FileDetails, content: Content, blob: Blob | Buffer) {
    super(blob ? [blob] : [], details?.name ?? '', { type: details?.type })
    this.#details = details
    this.#content = content
    if (!details) {
      awaitOriginal(this, (original) => this.#become(original))
      return
    }
    offerToCopies(this)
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

  /** `type`, by the name under which Nest's `FileTypeValidator` looks for it. */
  get mimetype(): string {
    return this.type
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
    checkOptions(options, PERSIST_RULES, 'persist()')
    await this.#content.persist(resolve(path), options)
  }

  /** Like `persist`, but the temp file stays one, and shares nothing with the copy. */
  async copyTo(path: string, options: PersistOptions = {}): Promise<void> {
    checkOptions(options, PERSIST_RULES, 'copyTo()')
    await this.#content.copy(resolve(path), options)
  }

  /** The content as a Node stream. */
  open(): Readable {
    return this.#content.open()
  }

  /**
   * A path on disk: the temp file's, or where it was persisted. What another program changes there
   * is what is then read and persisted, but `size` and `hash` stay those of the upload.
   */
  async path(): Promise<string> {
    return this.#content.path()
  }

  /** Lets the file outlive its request, until it is persisted or discarded, or `for` ends. */
  keep(options: KeepOptions = {}): this {
    this.#content.lifetime.keep(options)
    return this
  }

  /** Deletes the temp file now. What was persisted stays. */
  discard(): Promise<void> {
    return this.#content.discard()
  }

  // These read the content as it is now, where a `Blob` would read what it was made from.

  override async arrayBuffer(): Promise<ArrayBuffer> {
    return this.#content.arrayBuffer()
  }

  override async bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return new Uint8Array(await this.arrayBuffer())
  }

  override async text(): Promise<string> {
    return new TextDecoder().decode(await this.arrayBuffer())
  }

  override stream(): ReturnType<globalThis.File['stream']> {
    return toByteStream(this.open()) as ReturnType<globalThis.File['stream']>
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

  #become(original: TempFile): void {
    this.#details = original.#details
    this.#content = original.#content
    // Node keeps a Blob's bytes in its own properties, but not a File's name.
    Object.defineProperties(this, {
      ...Object.getOwnPropertyDescriptors(original),
      name: { value: original.name },
      lastModified: { value: original.lastModified },
    })
  }
}

/**
 * Node 20 builds each File twice: as `new.target`, then as `this.constructor`. If those are one
 * class, V8 makes new hidden classes for every file, which doubles its cost.
 */
export class ReceivedFile extends TempFile {}
Reflect.deleteProperty(ReceivedFile.prototype, 'constructor')
