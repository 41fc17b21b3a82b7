import type { Data } from '@bodycap/core'
import { after, Claim, type Pending, setImmediate } from '@bodycap/core/internal'
import { aborted, storageFailed } from '@bodycap/errors'
import { GuardedUpload } from './guarded-upload'
import type { IncomingFile, Store, StoreContext } from './store'

/** An error waits this long for its files to be removed, so that a slow store cannot delay it. */
const CLEANUP_WAIT_MS = 250

class FileContext implements StoreContext<unknown> {
  readonly req: unknown
  readonly memory: Claim
  readonly disk: Claim
  readonly tempDir: string | undefined
  readonly limit: number
  readonly #uploads: Pick<Uploads<unknown>, 'signal' | 'refuse'>

  constructor(
    { subject, settings: scope }: Data,
    uploads: Pick<Uploads<unknown>, 'signal' | 'refuse'>,
    limit: number,
  ) {
    this.limit = limit
    this.req = subject
    this.memory = new Claim(scope.budget, 'memory')
    this.disk = new Claim(scope.budget, 'disk')
    this.tempDir = scope.tempDir
    this.#uploads = uploads
  }

  get signal(): AbortSignal {
    return this.#uploads.signal
  }

  readonly fail = (error: unknown): void => this.#uploads.refuse(storageFailed(error))
}

/** The files of one request, released together when it fails or when its handler is done. */
export class Uploads<File> {
  readonly data: Data
  readonly #store: Store<File, unknown>
  readonly #opened: GuardedUpload<File>[] = []
  #failure: AbortController | undefined
  #isRead = false

  constructor(data: Data, store: Store<File, never>) {
    this.data = data
    this.#store = store as Store<File, unknown>
  }

  /** Aborts if the request fails. It is costly, so it is made only for a store that asks. */
  get signal(): AbortSignal {
    this.#failure ??= new AbortController()
    return this.#failure.signal
  }

  refuse(error: unknown): void {
    if (!this.#isRead) this.data.refuse(error)
  }

  /** The app's own work on a file may go on after the last byte, when no read notices a hang-up. */
  abandonOnHangUp(): void {
    const abandon = () => {
      if (!this.#isRead && !this.signal.aborted) void this.abandon(this.data.refuse(aborted()))
    }
    // A read that does notice goes first.
    this.data.onHangUp(() => setImmediate(abandon))
  }

  open(
    file: IncomingFile,
    limit: number,
    onOpen: (upload: GuardedUpload<File>) => Pending,
  ): Pending {
    this.#failure?.signal.throwIfAborted()
    const upload = new GuardedUpload<File>()
    this.#opened.push(upload)
    const opening = upload.open(this.#store, file, new FileContext(this.data, this, limit))
    return after(opening, () => onOpen(upload))
  }

  /** Runs the read. The files last until the handler is done, or are removed if it fails. */
  async during<T>(read: () => Promise<T>): Promise<T> {
    try {
      const result = await read()
      this.#failure?.signal.throwIfAborted()
      this.#isRead = true
      if (this.#opened.length > 0) this.data.onDone(() => void this.#release())
      return result
    } catch (error) {
      this.data.refuse(error)
      await this.abandon(error)
      throw error
    }
  }

  /** Removes the files now, because of `error`. */
  async abandon(error: unknown): Promise<void> {
    this.#failure ??= new AbortController()
    this.#failure.abort(error)
    if (this.#opened.length === 0) return
    await new Promise((resolve) => {
      const timer = setTimeout(resolve, CLEANUP_WAIT_MS)
      this.#release().then(() => resolve(clearTimeout(timer)))
    })
  }

  #release(): Promise<unknown> {
    return Promise.all(this.#opened.map((upload) => upload.release()))
  }
}
