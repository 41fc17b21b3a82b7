import { randomBytes } from 'node:crypto'
import { mkdirSync, unlink } from 'node:fs'
import { open, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { contextOf } from '@bodycap/limits/internal'
import { ask } from './callbacks'
import { MulterError } from './errors'
import type { File, Request, StorageEngine } from './types'

type Namer = (req: Request, file: File, done: (error: Error | null, name: string) => void) => void

export interface DiskStorageOptions {
  /** A folder, made if need be, or a function that gives an existing one. Default: `tempDir`. */
  destination?: string | Namer | undefined
  /** Gives the file's name in that folder. Default: 32 random hex digits. */
  filename?(req: Request, file: File, done: (error: Error | null, name: string) => void): void
  /** Sync each file to the device before the handler runs. Default false. */
  flush?: boolean | undefined
}

const inTempDir: Namer = (req, _file, done) => done(null, contextOf(req).scope.tempDir ?? tmpdir())
const randomName: Namer = (_req, _file, done) => done(null, randomBytes(16).toString('hex'))

class DiskStorage implements StorageEngine {
  // Not private, and named as in multer: engines that build on this one call them.
  getDestination: Namer
  getFilename: Namer
  flush: boolean

  constructor({ destination, filename, flush }: DiskStorageOptions) {
    if (typeof destination === 'string') {
      mkdirSync(destination, { recursive: true })
      this.getDestination = (_req, _file, done) => done(null, destination)
    } else {
      this.getDestination = destination || inTempDir
    }
    this.getFilename = filename || randomName
    this.flush = Boolean(flush)
  }

  _handleFile(req: Request, file: File, done: (error: unknown, info?: Partial<File>) => void) {
    // With a listener, a failure while the name is chosen destroys the stream, and no file is made.
    file.stream.on('error', () => {})
    const store = async () => {
      const destination = await ask<string>((give) => this.getDestination(req, file, give))
      const filename = await ask<string>((give) => this.getFilename(req, file, give))
      const path = join(destination, filename)
      return { destination, filename, path, size: await write(file, path, this.flush) }
    }
    store().then((info) => done(null, info), done)
  }

  _removeFile(_req: Request, file: Partial<File>, done: (error: Error | null) => void) {
    const path = file.path as string
    delete file.destination
    delete file.filename
    delete file.path
    unlink(path, done)
  }
}

/** Gives the size. It removes what it could not finish, but never a file that it did not open. */
async function write({ stream }: File, path: string, flush: boolean): Promise<number> {
  if (stream.destroyed) throw new MulterError('STREAM_DESTROYED')
  const handle = await open(path, 'w')
  try {
    const out = handle.createWriteStream({ flush })
    await pipeline(stream, out)
    return out.bytesWritten
  } catch (error) {
    await handle.close().finally(() => rm(path, { force: true }))
    throw error
  }
}

/** Writes each file to disk, where it stays unless its request fails. */
export function diskStorage(options?: DiskStorageOptions): StorageEngine {
  return new DiskStorage(options ?? {})
}
