import { BodyError } from '@bodycap/errors'
import type { Allowance } from '@bodycap/limits/internal'
import type { Locker, Upload } from '@tus/server'
import { DiskUse } from './disk-use'
import { createdAt, folderOf } from './keys'
import { hold, queued, whileHeld } from './locks'
import { isFinished, type Shelf } from './shelves/shelf'

/** How many more uploads than `counts.files` one owner may have, if they are finished. */
const MOST_UNTAKEN = 1000
const LONGEST_SWEEP_GAP_MS = 600_000
/** How long to wait for a request that has taken an upload, which may be just ending. */
const PATIENCE_MS = 1000

/** The uploads of one `resumable()`: how many each owner may have, and how long they last. */
export class Storage {
  readonly locker: Locker
  readonly disk = new DiskUse()
  /** Spares a lookup of each, whenever its owner's uploads are counted. */
  readonly #finished = new Set<string>()
  #nextSweep: NodeJS.Timeout | undefined
  #counting: Promise<void> | undefined

  constructor(
    readonly shelf: Shelf,
    locker: Locker,
    readonly expires: number,
  ) {
    this.locker = queued(locker)
    this.#sweepIn(0)
  }

  async find(key: string): Promise<Upload | undefined> {
    return this.#hasExpired(key) ? undefined : this.shelf.find(key)
  }

  /** Throws a 413 if the owner has `most` unfinished uploads already. */
  create(upload: Upload, most: number): Promise<void> {
    const folder = folderOf(upload.id)
    return this.whileLocked(folder, async () => {
      await this.#checkRoom(folder, most)
      this.#sweepLater()
      await this.shelf.create(upload)
    })
  }

  /** The caller holds the upload's lock. */
  async remove(key: string): Promise<void> {
    await this.whileLocked(folderOf(key), () => this.shelf.remove(key))
    this.#forget(key)
  }

  lockAndRemove(key: string): Promise<void> {
    return this.whileLocked(key, () => this.remove(key))
  }

  whileLocked<T>(id: string, work: () => Promise<T>): Promise<T> {
    return whileHeld(hold(this.locker, id), work)
  }

  /** Keeps anyone else from taking or removing an upload, until the result is called. */
  reserve(key: string): Promise<() => Promise<void>> {
    const signal = AbortSignal.timeout(PATIENCE_MS)
    return hold(this.locker, `${key}.taken`, signal).catch((error) => {
      if (!signal.aborted) throw error
      throw new BodyError('upload.in.use', 'This upload is in use already')
    })
  }

  /** Charges what an earlier process left on the disk to the first budget that is met. */
  countLeftovers(budget: Allowance): Promise<void> {
    const count = async (key: string) =>
      this.disk.resize(key, (await this.find(key))?.offset ?? 0, budget)
    const countAll = async () => {
      // One that does not fit is refused when it next grows.
      for (const key of await this.shelf.keys()) await count(key).catch(() => {})
    }
    this.#counting ??= countAll().catch(warn)
    return this.#counting
  }

  async #checkRoom(folder: string, most: number): Promise<void> {
    const keys = (await this.shelf.keys(folder)).filter((key) => !this.#hasExpired(key))
    if (keys.length < most) return
    if (keys.length >= most + MOST_UNTAKEN) throw tooMany(most + MOST_UNTAKEN, 'waiting')
    let unfinished = 0
    for (const key of keys.filter((each) => !this.#finished.has(each))) {
      const upload = await this.find(key)
      if (upload && isFinished(upload)) this.#finished.add(key)
      else if (upload) unfinished++
    }
    if (unfinished >= most) throw tooMany(most, 'unfinished')
  }

  #hasExpired(key: string): boolean {
    return Date.now() > createdAt(key) + this.expires
  }

  #forget(key: string): void {
    this.disk.free(key)
    this.#finished.delete(key)
  }

  #sweepLater(): void {
    this.#sweepIn(Math.min(this.expires / 2, LONGEST_SWEEP_GAP_MS))
  }

  #sweepIn(delay: number): void {
    this.#nextSweep ??= setTimeout(() => {
      this.#nextSweep = undefined
      this.#sweep().catch((error) => {
        warn(error)
        this.#sweepLater()
      })
    }, delay).unref()
  }

  async #sweep(): Promise<void> {
    const known = [...this.#finished, ...this.disk.keys()]
    const keys = new Set(await this.shelf.keys())
    // Another process may have removed them.
    for (const key of known) if (!keys.has(key)) this.#forget(key)
    for (const key of [...keys].filter((each) => this.#hasExpired(each))) {
      await whileHeld(this.reserve(key), () => this.lockAndRemove(key)).catch((error) => {
        if (error?.type !== 'upload.in.use') warn(error)
      })
    }
    if (keys.size > 0) this.#sweepLater()
  }
}

export function warn(cause: unknown): void {
  process.emitWarning(new Error('Resumable uploads could not be cleaned up', { cause }))
}

function tooMany(limit: number, state: string): BodyError {
  const message = `You have ${limit} ${state} uploads, the most that counts.files allows`
  return new BodyError('files.too.many', message, { limitName: 'files', limit })
}
