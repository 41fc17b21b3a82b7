// The peers that only split a multipart body, each with the least code that stores its parts.
import { createWriteStream, type WriteStream } from 'node:fs'
import {
  type Contender,
  type Job,
  MULTIPART_TASKS,
  moveToFinal,
  onAnyFramework,
  type Read,
  tempPath,
  writeToFinal,
} from './contender'

const tooLarge = () => Object.assign(new Error('The file is too large'), { status: 413 })

/** By its callbacks, which cost less than its Node streams. */
function readWithMultipasta(job: Job): Read {
  const { make, decodeField }: typeof import('multipasta') = require('multipasta')
  return (req, done) => {
    const body: Record<string, string> = {}
    const stored: Promise<void>[] = []
    let file: WriteStream | undefined
    const resume = () => req.resume()
    const parser = make({
      headers: req.headers as Record<string, string>,
      maxPartSize: job.limit,
      onField(info, value) {
        body[info.name] = decodeField(info, value)
      },
      onFile() {
        const path = tempPath(job)
        const stream = createWriteStream(path).on('drain', resume)
        const closed = new Promise<void>((resolve) => stream.on('close', resolve))
        stored.push(closed.then(() => moveToFinal(job, path)))
        file = stream
        return (chunk) => (chunk ? stream.write(chunk) : stream.end())
      },
      onError(error) {
        req.off('data', write).off('end', parser.end)
        done(error._tag === 'ReachedLimit' ? tooLarge() : new Error(error._tag))
      },
      onDone: () => Promise.all(stored).then(() => done(null, body), done),
    })
    const write = (chunk: Buffer) => {
      parser.write(chunk)
      if (file?.writableNeedDrain) req.pause()
    }
    req.on('data', write).on('end', parser.end)
  }
}

export const multipasta: Contender = {
  name: 'multipasta',
  role: 'peer',
  tasks: MULTIPART_TASKS,
  packages: ['multipasta'],
  ...onAnyFramework(readWithMultipasta),
}

/** By its parser class, which costs less than its web streams. */
function readWithRemix(job: Job): Read {
  const library: typeof import('@remix-run/multipart-parser') = require('@remix-run/multipart-parser')
  return (req, done) => {
    const boundary = library.getMultipartBoundary(req.headers['content-type'] ?? '') ?? ''
    const parser = new library.MultipartParser(boundary, { maxFileSize: job.limit })
    const body: Record<string, string> = {}
    const stored: Promise<void>[] = []
    const write = (chunk: Buffer) => {
      try {
        for (const part of parser.write(chunk)) {
          if (part.isFile) stored.push(writeToFinal(job, part.bytes))
          else body[part.name ?? ''] = part.text
        }
      } catch (error) {
        req.off('data', write).off('end', end)
        done(error instanceof library.MaxFileSizeExceededError ? tooLarge() : error)
      }
    }
    const end = () => {
      parser.finish()
      Promise.all(stored).then(() => done(null, body), done)
    }
    req.on('data', write).on('end', end)
  }
}

export const remix: Contender = {
  name: 'remix',
  role: 'peer',
  buffersFiles: true,
  tasks: MULTIPART_TASKS,
  packages: ['@remix-run/multipart-parser'],
  ...onAnyFramework(readWithRemix),
}
