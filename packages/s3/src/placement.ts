import { codeOf } from '@bodycap/core/internal'
import { quote, storageFailed } from '@bodycap/errors'
import type { Perishable } from '@bodycap/files/internal'
import { untilGone } from './cleanup'
import { copy } from './copy'
import { checkKey, type Destination } from './destination'
import { failure } from './failure'
import type { MultipartUpload, S3Object } from './multipart-upload'

/**
 * Where a file's bytes are in S3. An upload is bound to its key from the start, and S3 cannot
 * rename. So it reaches another key by way of an interim object at its own, which is copied.
 */
export class Placement implements Perishable {
  readonly goneMessage =
    'This upload was aborted, by discard() or because its request is over. ' +
    'To persist it after the response, call keep() first'
  readonly destination: Destination
  readonly #upload: MultipartUpload
  readonly #size: number
  readonly #persisted = new Map<string, S3Object>()
  #latest: S3Object | undefined
  /** The completed upload, while nobody wants it at its own key. */
  #interim: S3Object | undefined
  #wasInterimTried = false
  #queue: Promise<unknown> = Promise.resolve()

  constructor(upload: MultipartUpload, size: number) {
    this.destination = upload.destination
    this.#upload = upload
    this.#size = size
  }

  /** Makes an object at `key`, by default the last that was used. */
  put(key: string | undefined, overwrite = !this.destination.IfNoneMatch): Promise<S3Object> {
    return this.#inTurn(async () => {
      const wanted = key ?? this.#latest?.key ?? this.destination.Key
      checkKey(wanted)
      this.#latest = this.#persisted.get(wanted) ?? (await this.#make(wanted, overwrite))
      this.#persisted.set(wanted, this.#latest)
      return this.#latest
    })
  }

  remove(): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.#latest && !this.#interim) {
        await this.#upload.abort()
        // It may have been made although the answer was lost.
        const found = this.#wasInterimTried ? await this.#upload.look() : undefined
        if (found?.isOwn) this.#interim = found.object
      }
      await untilGone(() => this.#deleteInterim())
    })
  }

  async #make(key: string, overwrite: boolean): Promise<S3Object> {
    if (key === this.destination.Key && (this.#interim || !this.#latest)) {
      const object = this.#interim ?? (await this.#upload.complete(overwrite))
      this.#interim = undefined
      return object
    }
    const source = this.#latest ?? this.#interim ?? (await this.#makeInterim())
    const object = await copy(source, this.#size, this.#upload.at(key), overwrite).catch(
      (error) => {
        // What is at that key now is not this file's to delete.
        if (codeOf(error) === 'SourceReplaced') this.#interim = undefined
        throw error
      },
    )
    // The file is stored, so this is no failure of the call. `remove` tries again.
    await this.#deleteInterim().catch(() => {})
    return object
  }

  /** It never replaces an object, which would then be lost with it. */
  async #makeInterim(): Promise<S3Object> {
    this.#wasInterimTried = true
    this.#interim = await this.#upload.complete(false).catch((cause) => {
      if (codeOf(cause) !== 'EEXIST') throw cause
      const message = `The file must pass through ${quote(this.destination.Key)}, which is taken`
      throw failure('InterimKeyTaken', `${message}. Have key() of s3() give unique keys`, { cause })
    })
    return this.#interim
  }

  async #deleteInterim(): Promise<void> {
    if (this.#interim) await this.#upload.delete(this.#interim)
    this.#interim = undefined
  }

  /** Each call changes what the next one finds. */
  #inTurn<T>(call: () => Promise<T>): Promise<T> {
    const turn = this.#queue.then(call)
    this.#queue = turn.catch(() => {})
    return turn.catch((cause) => {
      const error = storageFailed(cause)
      throw codeOf(cause) === 'EEXIST' ? Object.assign(error, { code: 'EEXIST' }) : error
    })
  }
}
