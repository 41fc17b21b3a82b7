import type { Blob } from 'node:buffer'
import fs from 'node:fs'
import { join, resolve } from 'node:path'
import { codeOf, disk, markInUse, markUnused, newTempName } from '@bodycap/core/internal'
import { askedNowAndThen, inFolder } from './folders'

export const PRIVATE_MODE = 0o600
const realFolder = askedNowAndThen(disk.realpath)

/** A new file in the temp folder, open for writing until `close`. */
export class DiskFile {
  readonly path: string
  #fd: number | undefined

  static create(dir: string): Promise<DiskFile> {
    return inFolder(dir, async () => {
      const path = join(resolve(dir), newTempName(await realFolder(resolve(dir))))
      return new DiskFile(path, await disk.open(path, 'wx', PRIVATE_MODE))
    })
  }

  private constructor(path: string, fd: number) {
    this.path = path
    this.#fd = fd
    markInUse(path)
  }

  append(chunks: Buffer[]): Promise<void> {
    return disk.writeAll(this.#fd as number, chunks)
  }

  async close(): Promise<void> {
    const fd = this.#fd
    this.#fd = undefined
    if (fd !== undefined) await disk.close(fd)
  }

  async remove(): Promise<void> {
    try {
      await this.close().catch(() => {})
      await disk.unlink(this.path)
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw error
    } finally {
      await markUnused(this.path)
    }
  }
}

export async function blobOf(path: string, size: number): Promise<Blob> {
  let blob: Blob
  try {
    blob = (await fs.openAsBlob(path)) as Blob
  } catch (error) {
    // It does not say why it failed, as when the folder was deleted meanwhile. This does.
    await disk.lstat(path)
    throw error
  }
  if (blob.size === size) return blob
  // Its size wraps at 4 GiB. A new mtime makes such a blob fail to read, not read short.
  const { atime, mtimeMs } = await disk.lstat(path)
  await disk.utimes(path, atime, new Date(mtimeMs + 1))
  return blob
}
