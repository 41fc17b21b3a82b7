import { Claim, type Reading, storageFailed } from '@bodycap/core/internal'
import { after, type Pending } from './parse/sink'
import type { FileDetails, FileInfo, Store, StoreContext, Upload } from './store'

/** An error waits this long for its files to be removed, so that a slow store cannot delay it. */
const CLEANUP_WAIT_MS = 250

const fail = (cause: unknown): never => {
  throw storageFailed(cause)
}

/** Holds a store to the promises of `Upload`: one call at a time, and one release at the end. */
export class GuardedUpload<File> {
  #upload: Upload<File> | undefined
  #busy: Promise<unknown> | undefined
  #released: Promise<void> | undefined

  open(store: Store<File, unknown>, file: FileInfo, context: StoreContext<unknown>): Pending {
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
    this.#released ??= release().catch((cause) => {
      process.emitWarning(new Error('An upload could not be cleaned up', { cause }))
    })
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

/** The files of one request, released together when it fails or when its handler is done. */
export class Uploads<File> {
  readonly #reading: Reading
  readonly #store: Store<File, unknown>
  readonly #opened: GuardedUpload<File>[] = []
  #failure: AbortController | undefined

  constructor(reading: Reading, store: Store<File, never>) {
    this.#reading = reading
    this.#store = store as Store<File, unknown>
  }

  open(file: FileInfo, onOpen: (upload: GuardedUpload<File>) => Pending): Pending {
    const { scope, exchange } = this.#reading
    const signal = () => {
      this.#failure ??= new AbortController()
      return this.#failure.signal
    }
    const upload = new GuardedUpload<File>()
    this.#opened.push(upload)
    const opening = upload.open(this.#store, file, {
      req: exchange.context.subject,
      get signal() {
        return signal()
      },
      memory: new Claim(scope.budget, 'memory'),
      disk: new Claim(scope.budget, 'disk'),
      tempDir: scope.tempDir,
    })
    return after(opening, () => onOpen(upload))
  }

  /** Runs the read. The files last until the handler is done, or are removed if it fails. */
  async during<T>(read: () => Promise<T>): Promise<T> {
    const { scope, exchange } = this.#reading
    try {
      const result = await read()
      if (this.#opened.length > 0) exchange.onDone(scope, () => void this.#release())
      return result
    } catch (error) {
      this.#reading.refuse(error)
      await this.abandon(error)
      throw error
    }
  }

  /** Removes the files now, because of `error`. */
  async abandon(error: unknown): Promise<void> {
    if (this.#opened.length === 0) return
    this.#failure ??= new AbortController()
    this.#failure.abort(error)
    await new Promise((resolve) => {
      const timer = setTimeout(resolve, CLEANUP_WAIT_MS)
      this.#release().then(() => resolve(clearTimeout(timer)))
    })
  }

  #release(): Promise<unknown> {
    return Promise.all(this.#opened.map((upload) => upload.release()))
  }
}
