import type { Blob } from 'node:buffer'
import { openAsBlob } from 'node:fs'
import { stat, utimes } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { ByteList, type Pending } from '@bodycap/core/internal'
import type { FileDetails, Store, StoreContext, Upload } from '../store'
import { Content } from './content'
import { DiskFile } from './disk-file'
import { sweepNowAndThen } from './sweep'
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
  readonly #space
  readonly #unwritten = new ByteList()
  /** How much of what is unwritten the memory budget has granted. */
  #reserved = 0
  #onDisk: DiskFile | undefined
  #content: Content | undefined
  /** The last write. If it failed, so does every later one. */
  #writing: Promise<void> | undefined
  #timer: NodeJS.Timeout | undefined

  constructor({ memory, disk, tempDir = tmpdir() }: StoreContext<unknown>) {
    this.#space = { memory, disk, dir: tempDir }
    sweepNowAndThen(tempDir)
  }

  write(chunk: Buffer): Pending {
    this.#unwritten.push(chunk)
    // The buffer grows with the file, so that many small uploads hold little memory.
    const room = Math.min(Math.max(IN_MEMORY, this.#onDisk?.size ?? 0), LARGEST_WRITE)
    const fitsBudget = this.#space.memory.tryTake(chunk.length)
    if (fitsBudget) this.#reserved += chunk.length
    if (!fitsBudget || this.#unwritten.length > room) return this.#flush()
    if (!this.#onDisk) return
    this.#timer ??= setTimeout(() => this.#flush().catch(() => {}), WRITE_WITHIN_MS).unref()
  }

  finish(details: FileDetails): TempFile | Promise<TempFile> {
    if (this.#onDisk) return this.#finishOnDisk(this.#onDisk, details)
    const bytes = this.#unwritten.take()
    this.#content = new Content(bytes, this.#space)
    return new ReceivedFile(details, this.#content, bytes)
  }

  async release(): Promise<void> {
    if (this.#content) return this.#content.release()
    clearTimeout(this.#timer)
    this.#unwritten.takeChunks()
    await this.#writing?.catch(() => {})
    this.#space.memory.release()
    await this.#onDisk?.remove()
  }

  #flush(): Promise<void> {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#onDisk ??= new DiskFile(this.#space.dir, this.#space.disk)
    this.#writing = this.#append(this.#onDisk, this.#writing)
    return this.#writing
  }

  async #append(file: DiskFile, previous: Promise<void> | undefined): Promise<void> {
    const reserved = this.#reserved
    const chunks = this.#unwritten.takeChunks()
    this.#reserved = 0
    if (previous) await previous
    await file.append(chunks)
    this.#space.memory.release(reserved)
  }

  async #finishOnDisk(file: DiskFile, details: FileDetails): Promise<TempFile> {
    await this.#flush()
    await file.close()
    const blob = await blobOf(file)
    this.#content = new Content(file, this.#space)
    return new ReceivedFile(details, this.#content, blob)
  }
}

async function blobOf({ path, size }: DiskFile): Promise<Blob> {
  // `openAsBlob` does not say why it failed, as when the folder was deleted meanwhile.
  const { atime, mtimeMs } = await stat(path)
  const blob = await openAsBlob(path)
  // Its size wraps at 4 GiB. A new mtime makes such a blob fail to read, not read short.
  if (blob.size !== size) await utimes(path, atime, new Date(mtimeMs + 1))
  return blob as Blob
}
