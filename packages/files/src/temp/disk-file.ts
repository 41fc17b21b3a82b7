import { type FileHandle, open, unlink } from 'node:fs/promises'
import { join } from 'node:path'
import type { Reservation } from '../store'
import { codeOf, withParents } from './files'
import { newTempName } from './owner'
import { markInUse, markUnused } from './sweep'

export const PRIVATE_MODE = 0o600

/** One file in the temp folder, counted against the disk budget for as long as it exists. */
export class DiskFile {
  readonly path: string
  size = 0
  readonly #disk: Reservation
  #handle: FileHandle | undefined
  #exists = false

  constructor(dir: string, disk: Reservation) {
    this.path = join(dir, newTempName())
    this.#disk = disk
  }

  async append(chunks: Buffer[]): Promise<void> {
    const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0)
    this.#disk.take(length)
    if (!this.#handle) {
      this.#handle = await withParents(this.path, () => open(this.path, 'wx', PRIVATE_MODE))
      this.#exists = true
      markInUse(this.path)
    }
    const { bytesWritten } = length > 0 ? await this.#handle.writev(chunks) : { bytesWritten: 0 }
    // A disk that fills up first writes what fits. Writing the rest brings out the error.
    if (bytesWritten < length) {
      await this.#handle.appendFile(Buffer.concat(chunks).subarray(bytesWritten))
    }
    this.size += length
  }

  async close(): Promise<void> {
    const handle = this.#handle
    this.#handle = undefined
    await handle?.close()
  }

  async remove(): Promise<void> {
    try {
      await this.close().catch(() => {})
      if (this.#exists) await unlink(this.path)
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw error
    } finally {
      this.#exists = false
      markUnused(this.path)
      this.#disk.release()
    }
  }
}
