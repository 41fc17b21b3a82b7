import { Readable } from 'node:stream'
import type { Pending } from '@bodycap/core/internal'
import { MulterError } from './errors'

/** The `file.stream` that a storage engine reads. */
export class FileStream extends Readable {
  /** True once the file has been cut short. */
  truncated = false
  #isWhole = false
  #onDemand: (() => void) | undefined

  /** Gives a promise if the engine has all that it can hold. The client's clock stops meanwhile. */
  feed(chunk: Buffer): Pending {
    if (this.destroyed || this.push(chunk)) return
    return new Promise((resolve) => {
      this.#onDemand = resolve
    })
  }

  finish(): void {
    this.#isWhole = true
    this.push(null)
  }

  /**
   * Stops a file that is still arriving. An engine that would not hear of an error is given an end
   * instead, as any is at the size limit: it then reports what it stored, and that can be removed.
   */
  cut(reason: unknown): void {
    if (this.#isWhole || this.destroyed) return
    this.truncated = true
    const isTooLarge = reason instanceof MulterError && reason.code === 'LIMIT_FILE_SIZE'
    if (isTooLarge) this.emit('limit')
    // The first listener is the drop-in's own.
    if (isTooLarge || this.listenerCount('error') <= 1) this.finish()
    else this.destroy(reason as Error)
  }

  /** For an engine that has answered without reading, which would otherwise hold up the form. */
  drainIfUnread(): void {
    if (this.readableFlowing === null) this.resume()
  }

  override _read(): void {
    this.#onDemand?.()
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#onDemand?.()
    done(error)
  }
}
