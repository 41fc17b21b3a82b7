import type { FileDetails, KeepOptions } from '@bodycap/files'
import type { Lifetime } from '@bodycap/files/internal'
import { aBoolean, aString, checkOptions } from '@bodycap/limits'
import type { S3Object } from './multipart-upload'
import type { Placement } from './placement'

export interface S3PersistOptions {
  /** The object's key. Default: the file's `key`. Any other costs a copy within S3. */
  key?: string
  /** Replace an object that is already there. Default: true. Otherwise fail with `'EEXIST'`. */
  overwrite?: boolean
}

const PERSIST_RULES = { key: aString, overwrite: aBoolean }

/** A file whose bytes are all in S3, unseen. Unless persisted, it goes when the handler is done. */
export class S3File implements FileDetails {
  readonly bucket: string
  /** Where the object was persisted, or will be unless `persist()` is given another key. */
  readonly key: string
  readonly field: string
  readonly name: string
  readonly rawName: string
  readonly ext: string
  readonly type: string
  readonly declaredType: string | undefined
  readonly size: number
  readonly complete: boolean
  readonly hash: string | undefined
  readonly #placement: Placement
  readonly #lifetime: Lifetime

  constructor(details: FileDetails, placement: Placement, lifetime: Lifetime) {
    this.bucket = placement.destination.Bucket
    this.key = placement.destination.Key
    this.field = details.field
    this.name = details.name
    this.rawName = details.rawName
    this.ext = details.ext
    this.type = details.type
    this.declaredType = details.declaredType
    this.size = details.size
    this.complete = details.complete
    this.hash = details.hash
    this.#placement = placement
    this.#lifetime = lifetime
  }

  /** `type`, by the name under which Nest's `FileTypeValidator` looks for it. */
  get mimetype(): string {
    return this.type
  }

  /**
   * Makes the object appear, whole. A second call for a key gives the same result. A failure is a
   * 500 `storage.failed`, after which it can be called again.
   */
  async persist(options: S3PersistOptions = {}): Promise<S3Object> {
    // Code written for a TempFile passes a path.
    if (typeof options === 'string') {
      throw new TypeError("persist() of an S3 file takes no path. Set the option 'key' instead")
    }
    checkOptions(options, PERSIST_RULES, 'persist()')
    const { key, overwrite } = options
    const object = await this.#lifetime.persist(() => this.#placement.put(key, overwrite))
    Object.assign(this, { key: object.key })
    return object
  }

  /** Lets the file outlive its request, until it is persisted or discarded, or `for` ends. */
  keep(options: KeepOptions = {}): this {
    this.#lifetime.keep(options)
    return this
  }

  /** Aborts the upload now. An object that was persisted stays. */
  discard(): Promise<void> {
    return this.#lifetime.discard()
  }
}

// class-transformer, and so Nest, copies an object by `new value.constructor()`. A copy could not
// be persisted, so it gets the file itself.
Object.defineProperty(S3File.prototype, 'constructor', {
  get(this: S3File) {
    return new Proxy(S3File, { construct: () => this })
  },
})
