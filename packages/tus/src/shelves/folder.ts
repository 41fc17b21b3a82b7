import { createReadStream, mkdirSync } from 'node:fs'
import { mkdir, readdir, readFile, rename, rm, rmdir, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { PADDED_LENGTH } from '@bodycap/peek/internal'
import type { FileStore } from '@tus/file-store'
import type { KvStore, Upload } from '@tus/server'
import { folderOf, KEY_PREFIX, keysAmong } from '../keys'
import { loadFileStore } from '../peers'
import { Shelf } from './shelf'

const RECORD = '.json'
const NEXT_RECORD = '.json.next'
const PRIVATE_FOLDER = 0o700

function unlessAbsent(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error
}

/** Uploads in a folder, by `@tus/file-store`. */
export class FolderShelf extends Shelf<FileStore> {
  static at(dir: string): FolderShelf {
    class Store extends loadFileStore().FileStore {}
    // tus would make the folder later, where a failure is an uncaught exception.
    Object.assign(Store.prototype, { checkOrCreateDirectory() {} })
    const directory = resolve(dir)
    mkdirSync(directory, { recursive: true })
    return new FolderShelf(new Store({ directory, configstore: recordsIn(directory) }))
  }

  override pathOf(key: string): string {
    return join(this.store.directory, key)
  }

  override async keys(folder?: string): Promise<string[]> {
    const namesIn = async (name: string) =>
      (await readdir(this.pathOf(name)).catch(unlessAbsent)) ?? []
    const folders = folder ? [folder] : await namesIn('.')
    const keys: string[][] = []
    for (const each of folders.filter((name) => name.startsWith(KEY_PREFIX))) {
      keys.push(keysAmong((await namesIn(each)).map((name) => `${each}/${name}`)))
    }
    return keys.flat()
  }

  override async create(upload: Upload): Promise<void> {
    await mkdir(this.pathOf(folderOf(upload.id)), { recursive: true, mode: PRIVATE_FOLDER })
    await this.store.create(upload)
  }

  override head({ id }: Upload): Promise<Buffer> {
    return buffer(createReadStream(this.pathOf(id), { end: PADDED_LENGTH - 1 }))
  }

  override async retire(key: string): Promise<void> {
    await this.store.configstore.delete(key).catch(unlessAbsent)
  }

  /** Not the store's own, which gives up on what a killed process left half made. */
  override async remove(key: string): Promise<void> {
    await this.retire(key)
    for (const suffix of ['', NEXT_RECORD]) await rm(this.pathOf(key + suffix), { force: true })
    // This fails while the owner has other uploads.
    await rmdir(this.pathOf(folderOf(key))).catch(() => {})
  }
}

/** tus rewrites a record in place, where a kill can empty it, and takes any error for absence. */
function recordsIn(directory: string): KvStore {
  const pathOf = (key: string, suffix = RECORD) => join(directory, key + suffix)
  return {
    async get(key) {
      const text = await readFile(pathOf(key), 'utf8').catch(unlessAbsent)
      // Only a power cut leaves one empty.
      return text ? JSON.parse(text) : undefined
    },
    async set(key, { size, metadata, creation_date }) {
      await writeFile(pathOf(key, NEXT_RECORD), JSON.stringify({ size, metadata, creation_date }))
      await rename(pathOf(key, NEXT_RECORD), pathOf(key))
    },
    delete: (key) => rm(pathOf(key)),
  }
}
