import fs, { type ReadStream } from 'node:fs'
import { dirname } from 'node:path'
import { Readable } from 'node:stream'
import { codeOf, type Placing, writeWhole } from '@bodycap/core/internal'
import { storageFailed } from '@bodycap/errors'
import { Lifetime, type Perishable, warnOfLeftover } from '../lifetime'
import { inFolder, syncFolder } from './folders'
import { linkIfAlike } from './link'
import { closeWhenAbandoned, toArrayBuffer } from './streams'

const COPY_CHUNK = 1024 * 1024

/** What became of a file. A released one was neither persisted nor discarded. */
export type Outcome = 'persisted' | 'discarded' | 'released'

/** Whoever holds a file's bytes until it is persisted or goes. */
export interface Holder {
  /** Gives a path that has the bytes, writing them out if need be. */
  path(): Promise<string>
  /** Learns at once that the file is stored for good. */
  onPersist?(): Promise<void>
  /** Lets go of them. Called once. */
  free(outcome: Outcome): Promise<void>
}

/** Holds a file that is gone or persisted, of which nobody asks anything more. */
const NOBODY: Holder = { path: async () => '', free: async () => {} }

/** The bytes behind a `TempFile`, and what can be done with them. */
export class Content implements Perishable {
  readonly goneMessage =
    'This temp file was deleted, by discard() or because its request is over. ' +
    'To use it after the response, call keep() first'
  readonly lifetime: Lifetime
  #holder: Holder
  /** What every call reads: the bytes, until there is a path at which they may have been edited. */
  #source: Buffer | string
  /** A second link would tie two persisted files together. */
  #isLinked = false
  #persistedAt: string | undefined
  #outcome: Outcome = 'released'
  #streams: Set<ReadStream> | undefined

  constructor(source: Buffer | string, holder: Holder, request: object) {
    this.#source = source
    this.#holder = holder
    this.lifetime = new Lifetime(this, request)
  }

  open(): Readable {
    this.lifetime.throwIfGone()
    const source = this.#source
    // A copy, as a reader may change the chunks that it gets.
    if (typeof source !== 'string') return Readable.from(Buffer.from(source), { objectMode: false })
    const stream = fs.createReadStream(source)
    // Once it is open, the file's name can go.
    this.lifetime.use(
      () => new Promise<void>((done) => stream.once('ready', done).once('close', done)),
    )
    this.#streams ??= new Set()
    this.#streams.add(stream.once('close', () => this.#streams?.delete(stream)))
    return stream
  }

  arrayBuffer(): Promise<ArrayBuffer> {
    return this.lifetime.use(() => toArrayBuffer(this.open()))
  }

  path(): Promise<string> {
    return this.lifetime.use(async () => {
      this.#source = this.#persistedAt ?? (await this.#holder.path().catch(fail))
      return this.#source
    })
  }

  copy(path: string, placing: Placing): Promise<void> {
    return this.lifetime.use(() => this.#place(path, placing, () => this.#write(path, placing)))
  }

  persist(path: string, placing: Placing): Promise<void> {
    const linkOrWrite = async () => (await this.#link(path, placing)) || this.#write(path, placing)
    return this.lifetime.persist(async () => {
      await this.#place(path, placing, linkOrWrite)
      const isFirst = !this.#persistedAt
      this.#persistedAt = path
      if (isFirst) await this.#holder.onPersist?.().catch(warnOfLeftover)
    })
  }

  discard(): Promise<void> {
    this.#outcome = 'discarded'
    return this.lifetime.discard()
  }

  remove(): Promise<void> {
    this.#source = this.#persistedAt ?? ''
    for (const stream of this.#streams ?? []) closeWhenAbandoned(stream)
    const holder = this.#holder
    // Node frees a `File` only in a full collection, and the holder leads to the whole request.
    this.#holder = NOBODY
    return holder.free(this.#persistedAt ? 'persisted' : this.#outcome)
  }

  async #place(path: string, { sync }: Placing, create: () => Promise<unknown>): Promise<void> {
    await inFolder(dirname(path), create, sync).catch(fail)
    if (sync) await syncFolder(dirname(path)).catch(fail)
  }

  async #link(path: string, placing: Placing): Promise<boolean> {
    if (typeof this.#source !== 'string' || this.#isLinked || this.#persistedAt) return false
    let isLinked = false
    // Also while it is tried, for a call that races with this one.
    this.#isLinked = true
    try {
      isLinked = await linkIfAlike(this.#source, path, placing)
      return isLinked
    } finally {
      this.#isLinked = isLinked
    }
  }

  #write(path: string, placing: Placing): Promise<void> {
    const source = this.#source
    return writeWhole(path, typeof source === 'string' ? chunksOf(source) : [source], placing)
  }
}

async function* chunksOf(path: string): AsyncIterable<Buffer> {
  yield* fs.createReadStream(path, { highWaterMark: COPY_CHUNK })
}

function fail(cause: unknown): never {
  throw Object.assign(storageFailed(cause), { code: codeOf(cause) })
}
