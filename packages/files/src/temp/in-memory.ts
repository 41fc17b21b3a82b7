import { sweepNowAndThen } from '@bodycap/core/internal'
import type { StoreContext } from '../store'
import type { Holder } from './content'
import { DiskFile } from './disk-file'

type Shares = Pick<StoreContext, 'memory' | 'disk'>

export const defaultTempDir = (): string => require('node:os').tmpdir()

/** Holds a small file, which goes to the temp folder only if someone needs its path. */
export class InMemory implements Holder {
  #bytes: Buffer | undefined
  readonly #dir: string
  readonly #shares: Shares | undefined
  #onDisk: Promise<DiskFile> | undefined

  constructor(bytes: Buffer, dir: string, shares?: Shares) {
    this.#bytes = bytes
    this.#dir = dir
    this.#shares = shares
  }

  async path(): Promise<string> {
    this.#onDisk ??= this.#writeOut(this.#bytes as Buffer).catch((error) => {
      this.#onDisk = undefined
      this.#shares?.disk.release()
      throw error
    })
    return (await this.#onDisk).path
  }

  async free(): Promise<void> {
    this.#bytes = undefined
    this.#shares?.memory.release()
    await this.#onDisk?.then((file) => file.remove()).finally(() => this.#shares?.disk.release())
  }

  async #writeOut(bytes: Buffer): Promise<DiskFile> {
    this.#shares?.disk.take(bytes.length)
    sweepNowAndThen(this.#dir)
    const file = await DiskFile.create(this.#dir)
    try {
      await file.append([bytes])
      await file.close()
      return file
    } catch (error) {
      await file.remove()
      throw error
    }
  }
}
