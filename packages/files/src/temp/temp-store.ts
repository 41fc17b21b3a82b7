import { ByteList, type Pending, sweepNowAndThen } from '@bodycap/core/internal'
import type { FileDetails, Store, StoreContext, Upload } from '../store'
import { Content } from './content'
import { blobOf, DiskFile } from './disk-file'
import { defaultTempDir, InMemory } from './in-memory'
import { ReceivedFile, type TempFile } from './temp-file'

/** A file up to this size never needs the disk. */
const IN_MEMORY = 64 * 1024
/** Few large writes cost far less than many small ones. */
const LARGEST_WRITE = 1024 * 1024
/** What a slow or stalled client has sent of a large file waits in memory no longer than this. */
const WRITE_WITHIN_MS = 100

/** The default store: small files in memory, and the rest in the temp folder. */
export const tempStore: Store<TempFile, unknown> = {
  open: (_file, context) => new TempUpload(context),
}

class TempUpload implements Upload<TempFile> {
  readonly #context: StoreContext<unknown>
  readonly #dir: string
  readonly #unwritten = new ByteList()
  #size = 0
  /** How much of what is unwritten the memory budget has granted. */
  #reserved = 0
  #file: DiskFile | undefined
  /** The last write, once the file needs the disk. If it failed, so does every later one. */
  #writing: Promise<DiskFile> | undefined
  #timer: NodeJS.Timeout | undefined
  #content: Content | undefined

  constructor(context: StoreContext<unknown>) {
    this.#context = context
    this.#dir = context.tempDir ?? defaultTempDir()
    sweepNowAndThen(this.#dir)
  }

  write(chunk: Buffer): Pending {
    const { memory, disk, fail } = this.#context
    const fitsBudget = memory.tryTake(chunk.length)
    if (fitsBudget) this.#reserved += chunk.length
    // The buffer grows with the file, so that many small uploads hold little memory.
    const written = this.#size - this.#unwritten.length
    const room = Math.min(Math.max(IN_MEMORY, written * 3), LARGEST_WRITE)
    this.#unwritten.push(chunk)
    this.#size += chunk.length
    const isFull = !fitsBudget || this.#unwritten.length > room
    if (!isFull && !this.#writing) return
    // Bytes that are bound for the disk count at once, so that no refusal waits for their write.
    disk.take(this.#writing ? chunk.length : this.#size)
    if (isFull) return this.#flush().then(() => {})
    this.#timer ??= setTimeout(() => this.#flush().catch(fail), WRITE_WITHIN_MS).unref()
  }

  finish(details: FileDetails): TempFile | Promise<TempFile> {
    if (this.#writing) return this.#finishOnDisk(details)
    const bytes = this.#unwritten.take()
    const holder = new InMemory(bytes, this.#dir, this.#context)
    this.#content = new Content(bytes, holder, this.#context.req as object)
    return new ReceivedFile(details, this.#content, bytes)
  }

  release(): Promise<void> {
    return this.#content?.lifetime.release() ?? this.#free()
  }

  async #finishOnDisk(details: FileDetails): Promise<TempFile> {
    const file = await this.#flush()
    await file.close()
    const blob = await blobOf(file.path, details.size)
    const holder = { path: async () => file.path, free: () => this.#free() }
    this.#content = new Content(file.path, holder, this.#context.req as object)
    return new ReceivedFile(details, this.#content, blob)
  }

  #flush(): Promise<DiskFile> {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#writing = this.#append(this.#writing ?? DiskFile.create(this.#dir))
    return this.#writing
  }

  async #append(ready: Promise<DiskFile>): Promise<DiskFile> {
    const reserved = this.#reserved
    const chunks = this.#unwritten.takeChunks()
    this.#reserved = 0
    this.#file = await ready
    await this.#file.append(chunks)
    this.#context.memory.release(reserved)
    return this.#file
  }

  async #free(): Promise<void> {
    const { memory, disk } = this.#context
    clearTimeout(this.#timer)
    this.#unwritten.takeChunks()
    await this.#writing?.catch(() => {})
    memory.release()
    try {
      await this.#file?.remove()
    } finally {
      disk.release()
    }
  }
}
