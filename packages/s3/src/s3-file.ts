import type { FileDetails } from '@bodycap/files'
import type { Destination } from './destination'
import type { Fate } from './fate'
import type { S3Object } from './multipart-upload'

/** A file whose bytes are all in S3, unseen. Unless persisted, it goes when the handler is done. */
export class S3File implements FileDetails {
  readonly bucket: string
  /** Where the object appears once it is persisted. */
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
  readonly #fate: Fate

  constructor(details: FileDetails, { Bucket, Key }: Destination, fate: Fate) {
    this.bucket = Bucket
    this.key = Key
    this.field = details.field
    this.name = details.name
    this.rawName = details.rawName
    this.ext = details.ext
    this.type = details.type
    this.declaredType = details.declaredType
    this.size = details.size
    this.complete = details.complete
    this.hash = details.hash
    this.#fate = fate
  }

  /**
   * Makes the object appear at `key`, whole, in place of any that is there. A second call gives the
   * same result. A failure is a 500 `storage.failed`, after which it can be called again.
   */
  async persist(...unexpected: []): Promise<S3Object> {
    // Code written for a TempFile passes a path, and would look for the object there.
    if (unexpected.length > 0) {
      throw new TypeError("persist() of an S3 file takes no path. Set the option 'key' of s3()")
    }
    return this.#fate.persist()
  }

  /** Lets the file outlive its request, until it is persisted or discarded. */
  keep(): this {
    this.#fate.keep()
    return this
  }

  /** Aborts the upload now. An object that was persisted stays. */
  discard(): Promise<void> {
    return this.#fate.discard()
  }
}
