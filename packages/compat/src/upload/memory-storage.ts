import { ByteList } from '@bodycap/core/internal'
import type { File, Request, StorageEngine } from './types'

export class MemoryStorage implements StorageEngine {
  _handleFile(_req: Request, file: File, done: (error: unknown, info?: Partial<File>) => void) {
    const list = new ByteList()
    file.stream.on('data', (chunk) => list.push(chunk)).on('error', done)
    file.stream.on('end', () => {
      // A copy, or a small file would keep a whole chunk of the socket alive.
      const buffer = Buffer.concat(list.takeChunks())
      done(null, { buffer, size: buffer.length })
    })
  }

  _removeFile(_req: Request, file: Partial<File>, done: (error: null) => void) {
    delete file.buffer
    done(null)
  }
}

/** Keeps each file in `file.buffer`. It counts toward the `memory` of a budget. */
export function memoryStorage(): StorageEngine {
  return new MemoryStorage()
}
