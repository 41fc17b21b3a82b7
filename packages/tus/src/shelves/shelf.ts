import type { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { PADDED_LENGTH } from '@bodycap/peek/internal'
import type { DataStore, Upload } from '@tus/server'

export type ReadableStore = DataStore & { read(key: string): Readable | Promise<Readable> }

export const isFinished = ({ offset, size }: Upload): boolean => offset === size

/** Gives `undefined` for tus's 404 and 410. */
export function unlessMissing(error: unknown): undefined {
  const status = (error as { status_code?: number } | undefined)?.status_code
  if (status !== 404 && status !== 410) throw error
}

/**
 * A tus store, with what tus does not ask of one: to list its uploads, and to show their first
 * bytes. This class suits any store, and so knows only the uploads that this process has made.
 */
export class Shelf<Store extends ReadableStore = ReadableStore> {
  readonly #made = new Set<string>()

  constructor(readonly store: Store) {}

  /** The file that holds an upload's bytes, if that is on this machine's disk. */
  pathOf(_key: string): string | undefined {
    return undefined
  }

  /** The keys in one owner's folder, or in all. */
  async keys(folder = ''): Promise<string[]> {
    return [...this.#made].filter((key) => key.startsWith(folder))
  }

  find(key: string): Promise<Upload | undefined> {
    return this.store.getUpload(key).catch(unlessMissing)
  }

  async create(upload: Upload): Promise<void> {
    this.#made.add(upload.id)
    await this.store.create(upload)
  }

  write(bytes: Readable, key: string, offset: number): Promise<number> {
    return this.store.write(bytes, key, offset)
  }

  /** As much as there is of the bytes that show a kind, if the store can give them yet. */
  async head(upload: Upload): Promise<Buffer | undefined> {
    return isFinished(upload) ? buffer(firstBytes(await this.store.read(upload.id))) : undefined
  }

  /** Ends an upload for everyone, but leaves the file at `pathOf()` to whoever is reading it. */
  retire(key: string): Promise<void> {
    return this.remove(key)
  }

  /** Removes all that is left of an upload. */
  async remove(key: string): Promise<void> {
    await this.store.remove(key).catch(unlessMissing)
    this.#made.delete(key)
  }
}

async function* firstBytes(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let wanted = PADDED_LENGTH
  for await (const chunk of chunks) {
    yield chunk.subarray(0, wanted)
    wanted -= chunk.length
    if (wanted <= 0) return
  }
}
