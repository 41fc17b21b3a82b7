import { after, type Pending } from '@bodycap/core/internal'
import { storageFailed } from '@bodycap/errors'
import { warnOfLeftover } from './lifetime'
import type { FileDetails, IncomingFile, Store, StoreContext, Upload } from './store'

const fail = (cause: unknown): never => {
  throw storageFailed(cause)
}

/** Holds a store to the promises of `Upload`: one call at a time, and one release at the end. */
export class GuardedUpload<File> {
  #upload: Upload<File> | undefined
  #busy: Promise<unknown> | undefined
  #released: Promise<void> | undefined

  open(store: Store<File, unknown>, file: IncomingFile, context: StoreContext<unknown>): Pending {
    return this.#call(
      () => store.open(file, context),
      (upload) => {
        this.#upload = upload
      },
    )
  }

  write(chunk: Buffer): Pending {
    return this.#call(() => this.#upload?.write(chunk))
  }

  finish(details: FileDetails, onFile: (file: File) => void): Pending {
    return this.#call(() => (this.#upload as Upload<File>).finish(details), onFile)
  }

  release(): Promise<void> {
    const release = async () => {
      if (this.#busy) await this.#busy.catch(() => {})
      await this.#upload?.release()
    }
    this.#released ??= release().catch(warnOfLeftover)
    return this.#released
  }

  #call<T>(action: () => T | PromiseLike<T>, onResult: (result: T) => void = () => {}): Pending {
    if (this.#released) return
    try {
      const pending = after(action(), onResult)
      this.#busy = pending || undefined
      return pending ? pending.catch(fail) : undefined
    } catch (cause) {
      fail(cause)
    }
  }
}
