import { unlink } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { newTempName } from '../owner'
import { BATCH_BYTES, BATCH_FILES, type Order, type Shared } from './batch'

interface Job {
  bytes: Buffer
  path: string
  overwrite: boolean
  done(isPlaced: boolean): void
}

/** A local disk takes a few milliseconds for a batch. A slow one is better served in parallel. */
const LATE_AFTER_MS = 20
/** How long a thread that was late is left alone. */
const REST_MS = 500

/** Places small files in batches, on a thread of its own. */
export class Writer {
  readonly #shared: Shared = {
    contents: new SharedArrayBuffer(BATCH_BYTES),
    cursor: new Int32Array(new SharedArrayBuffer(4)),
    placed: new Uint8Array(new SharedArrayBuffer(BATCH_FILES)),
    stagingName: `.${newTempName()}`,
  }
  readonly #contents = Buffer.from(this.#shared.contents)
  readonly #thread: Worker
  readonly #waiting: Job[] = []
  #batch: Job[] = []
  #state: 'starting' | 'ready' | 'late' | 'over' = 'starting'
  #timer: NodeJS.Timeout | undefined

  constructor(script: string) {
    // Without the app's flags and environment, it runs none of the app's preloaded modules.
    this.#thread = new Worker(script, { workerData: this.#shared, execArgv: [], env: {} })
      .on('message', () => this.#onFree())
      // An exit follows, after which every file goes the usual way.
      .on('error', () => {})
      .on('exit', () => this.#onExit())
    this.#thread.unref()
  }

  /** Gives false, with nothing left on disk, if the file has to be placed in the usual way. */
  place(bytes: Buffer, path: string, overwrite: boolean): Promise<boolean> | false {
    if (this.#state !== 'ready' || bytes.length > BATCH_BYTES) return false
    return new Promise((done) => {
      this.#waiting.push({ bytes, path, overwrite, done })
      // Not at once, as a handler's other files may be about to follow.
      if (this.#waiting.length === 1) Promise.resolve().then(() => this.#send())
    })
  }

  /** Ends the thread, once it is through with its batch. */
  stop(): void {
    this.#enter('over')
    if (this.#batch.length === 0) this.#thread.terminate()
  }

  #send(): void {
    if (this.#batch.length > 0 || this.#waiting.length === 0) return
    const orders: Order[] = []
    let offset = 0
    for (const { bytes, path, overwrite } of this.#waiting) {
      if (orders.length === BATCH_FILES || offset + bytes.length > BATCH_BYTES) break
      // Into shared memory, `copy` and `set` may go a byte at a time.
      this.#contents.fill(bytes, offset, offset + bytes.length)
      orders.push([path, offset, bytes.length, overwrite])
      offset += bytes.length
    }
    this.#batch = this.#waiting.splice(0, orders.length)
    this.#shared.placed.fill(0)
    Atomics.store(this.#shared.cursor, 0, 0)
    this.#thread.ref()
    this.#thread.postMessage(orders)
    this.#timer = setTimeout(() => this.#onLate(), LATE_AFTER_MS)
  }

  #onFree(): void {
    clearTimeout(this.#timer)
    this.#report()
    this.#batch = []
    this.#thread.unref()
    if (this.#state === 'starting') this.#enter('ready')
    else if (this.#state === 'ready') this.#send()
    else if (this.#state === 'over') this.#thread.terminate()
    else this.#timer = setTimeout(() => this.#enter('ready'), REST_MS).unref()
  }

  /** Takes back all but the file that the thread is at, so that a stuck disk holds up no other. */
  #onLate(): void {
    const next = Atomics.exchange(this.#shared.cursor, 0, BATCH_FILES)
    // The thread is done, and it was this one that was too busy to hear of it.
    if (next > this.#batch.length) return
    this.#enter('late')
    this.#report(next - 1)
  }

  async #onExit(): Promise<void> {
    clearTimeout(this.#timer)
    this.#enter('over')
    // If something killed it, it may have been in the middle of a file.
    const staged = this.#batch.map(({ path }) => join(dirname(path), this.#shared.stagingName))
    await Promise.allSettled(staged.map((path) => unlink(path)))
    this.#report()
  }

  #report(except?: number): void {
    for (const [index, { done }] of this.#batch.entries()) {
      if (index !== except) done(this.#shared.placed[index] === 1)
    }
  }

  #enter(state: 'ready' | 'late' | 'over'): void {
    if (this.#state !== 'over') this.#state = state
    if (state !== 'ready') for (const { done } of this.#waiting.splice(0)) done(false)
  }
}
