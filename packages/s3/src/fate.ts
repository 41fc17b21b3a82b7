import { setImmediate } from '@bodycap/core/internal'
import { storageFailed } from '@bodycap/errors'
import type { MultipartUpload, S3Object } from './multipart-upload'

/** Decides whether an upload is completed or aborted. It is never both, nor both at once. */
export class Fate {
  readonly #remote: MultipartUpload
  /** Pending or fulfilled. One that fails is forgotten, so that it can be tried again. */
  #persisting: Promise<S3Object> | undefined
  #discarding: Promise<void> | undefined
  #isKept = false

  constructor(remote: MultipartUpload) {
    this.#remote = remote
  }

  async persist(): Promise<S3Object> {
    this.#checkAlive()
    this.#persisting ??= this.#remote.complete().catch((cause) => {
      this.#persisting = undefined
      throw storageFailed(cause)
    })
    return this.#persisting
  }

  keep(): void {
    this.#checkAlive()
    this.#isKept = true
  }

  discard(): Promise<void> {
    const discard = async () => {
      if (await this.#persisting?.catch(() => undefined)) return
      await this.#remote.abort().catch((cause) => {
        throw storageFailed(cause)
      })
    }
    this.#discarding ??= discard()
    return this.#discarding
  }

  /** The request is over. */
  async release(): Promise<void> {
    // A handler may have answered while its call is under way, and may retry one that fails.
    while (this.#persisting) {
      if (await this.#persisting.catch(() => undefined)) return
      await new Promise(setImmediate)
    }
    if (!this.#isKept) await this.discard()
  }

  #checkAlive(): void {
    if (!this.#discarding || this.#persisting) return
    throw new Error(
      'This upload was aborted, by discard() or because its request is over. ' +
        'To persist it after the response, call keep() first',
    )
  }
}
