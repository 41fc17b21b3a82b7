import { createReadStream, type ReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import { setImmediate } from '@bodycap/core/internal'
import { storageFailed } from '@bodycap/errors'
import type { StoreContext } from '../store'
import { DiskFile } from './disk-file'
import { codeOf } from './files'
import { closeWhenAbandoned } from './idle-stream'
import { placeBytes, placeCopy, placeLink } from './place'

type Space = Pick<StoreContext, 'memory' | 'disk'> & { dir: string }

/** The bytes behind a `TempFile`, in memory or on disk, and the rules for when they go. */
export class Content {
  readonly #space: Space
  #bytes: Buffer | undefined
  #onDisk: DiskFile | undefined
  #spilling: Promise<DiskFile> | undefined
  /** Whether the temp file has a second name. A third would tie two persisted files together. */
  #isLinked = false
  #persistedAt: string | undefined
  #isKept = false
  #isRequestOver = false
  #removal: Promise<void> | undefined
  readonly #calls = new Set<Promise<unknown>>()
  readonly #streams = new Set<ReadStream>()

  constructor(held: Buffer | DiskFile, space: Space) {
    if (held instanceof DiskFile) this.#onDisk = held
    else this.#bytes = held
    this.#space = space
  }

  /** Runs a call on the file, which stays until the call has ended. */
  use<T>(call: () => Promise<T>): Promise<T> {
    if (this.#removal && !this.#persistedAt) return Promise.reject(gone())
    const running = call()
    const forget = () => this.#calls.delete(settled)
    const settled: Promise<unknown> = running.then(forget, forget)
    this.#calls.add(settled)
    return running
  }

  open(): Readable {
    if (this.#removal && !this.#persistedAt) throw gone()
    const source = this.#source
    if (typeof source !== 'string') return Readable.from([source], { objectMode: false })
    const stream = createReadStream(source)
    // Once it is open, the file's name can go.
    this.use(() => new Promise<void>((done) => stream.once('ready', done).once('close', done)))
    this.#streams.add(stream.once('close', () => this.#streams.delete(stream)))
    return stream
  }

  path(): Promise<string> {
    return this.use(async () => {
      if (this.#persistedAt) return this.#persistedAt
      this.#spilling ??= this.#spill()
      return (await this.#spilling).path
    })
  }

  copy(path: string, overwrite: boolean): Promise<void> {
    return this.use(() => this.#place(path, overwrite, false))
  }

  async persist(path: string, overwrite: boolean): Promise<void> {
    await this.use(async () => {
      const mayLink = !this.#isLinked && !this.#removal
      this.#isLinked = true
      await this.#place(path, overwrite, mayLink).catch((error) => {
        if (mayLink) this.#isLinked = false
        throw error
      })
      this.#persistedAt = path
      this.#isKept = false
    })
    if (this.#isRequestOver) await this.remove()
  }

  keep(): void {
    if (this.#removal && !this.#persistedAt) throw gone()
    this.#isKept = !this.#persistedAt
  }

  /** The request is over. */
  async release(): Promise<void> {
    this.#isRequestOver = true
    // A handler may have answered while a chain of calls on the file is still under way.
    while (this.#calls.size > 0) {
      await Promise.all(this.#calls)
      await new Promise(setImmediate)
    }
    if (!this.#isKept) await this.remove()
  }

  remove(): Promise<void> {
    const remove = async () => {
      if (this.#calls.size > 0) await Promise.all(this.#calls)
      this.#bytes = undefined
      this.#space.memory.release()
      for (const stream of this.#streams) closeWhenAbandoned(stream)
      await this.#onDisk?.remove()
    }
    this.#removal ??= remove()
    return this.#removal
  }

  get #source(): Buffer | string {
    if (this.#removal) return this.#persistedAt as string
    return this.#bytes ?? (this.#onDisk as DiskFile).path
  }

  async #place(path: string, overwrite: boolean, mayLink: boolean): Promise<void> {
    const source = this.#source
    try {
      if (typeof source !== 'string') await placeBytes(source, path, overwrite)
      else await (mayLink ? placeLink : placeCopy)(source, path, overwrite)
    } catch (cause) {
      throw Object.assign(storageFailed(cause), { code: codeOf(cause) })
    }
  }

  async #spill(): Promise<DiskFile> {
    if (this.#onDisk) return this.#onDisk
    const file = new DiskFile(this.#space.dir, this.#space.disk)
    try {
      await file.append([this.#bytes as Buffer])
      await file.close()
    } catch (cause) {
      this.#spilling = undefined
      await file.remove()
      throw storageFailed(cause)
    }
    this.#onDisk = file
    return file
  }
}

function gone(): Error {
  return new Error(
    'This temp file was deleted, by discard() or because its request is over. ' +
      'To use it after the response, call keep() first',
  )
}
