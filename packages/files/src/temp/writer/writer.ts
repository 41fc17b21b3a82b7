import { unlink } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { Worker } from 'node:worker_threads'
import { clearTimeout, setTimeout } from '@bodycap/core/internal'
import { BATCH_BYTES, BATCH_FILES, type Order, type Shared } from './batch'

interface Job {
  bytes: Buffer
  path: string
  overwrite: boolean
  /** Only the first call counts. */
  done(isPlaced: boolean): void
}

/** A local disk takes a few milliseconds for a batch. A slow one is better served in parallel. */
const LATE_AFTER_MS = 20
/** How long the thread is left alone after a batch that was late, or mostly failed. */
const REST_MS = 500

/** Places small files in batches, on a thread of its own. */
export class Writer {
  readonly #thread: Worker
  readonly #shared: Shared
  readonly #contents: Buffer
  readonly #waiting: Job[] = []
  #batch: Job[] = []
  #state: 'starting' | 'ready' | 'resting' | 'over' = 'starting'
  #deadline: NodeJS.Timeout | undefined

  constructor(thread: Worker, shared: Shared) {
    this.#thread = thread
    this.#shared = shared
    this.#contents = Buffer.from(shared.contents)
    thread.on('message', () => this.#onFree()).on('exit', () => this.#onExit())
    // An exit follows an error, after which every file goes the usual way.
    thread.on('error', () => {}).unref()
  }

  get isOver(): boolean {
    return this.#state === 'over'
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
    this.#deadline = setTimeout(() => this.#onLate(), LATE_AFTER_MS)
  }

  #onFree(): void {
    clearTimeout(this.#deadline)
    const placed = this.#shared.placed.reduce((sum, flag) => sum + flag, 0)
    // A file that fails here is written twice, as is every one on a disk without links.
    if (placed < this.#batch.length / 2) this.#enter('resting')
    this.#report()
    this.#batch = []
    this.#thread.unref()
    if (this.#state === 'starting') this.#enter('ready')
    else if (this.#state === 'ready') this.#send()
    else if (this.#state === 'over') this.#thread.terminate()
    else setTimeout(() => this.#enter('ready'), REST_MS).unref()
  }

  /** Takes back all but the file that the thread is at, so that a stuck disk holds up no other. */
  #onLate(): void {
    const next = Atomics.exchange(this.#shared.cursor, 0, BATCH_FILES)
    // The thread is done, and it was this one that was too busy to hear of it.
    if (next > this.#batch.length) return
    this.#enter('resting')
    const underWay = this.#batch[next - 1]
    this.#report(underWay)
  }

  async #onExit(): Promise<void> {
    clearTimeout(this.#deadline)
    this.#enter('over')
    // If something killed it, it may have been in the middle of a file.
    const staged = this.#batch.map(({ path }) => join(dirname(path), this.#shared.stagingName))
    await Promise.allSettled(staged.map((path) => unlink(path)))
    this.#report()
  }

  #report(except?: Job): void {
    for (const [index, job] of this.#batch.entries()) {
      if (job !== except) job.done(this.#shared.placed[index] === 1)
    }
  }

  #enter(state: 'ready' | 'resting' | 'over'): void {
    if (this.#state !== 'over') this.#state = state
    if (state !== 'ready') for (const { done } of this.#waiting.splice(0)) done(false)
  }
}
