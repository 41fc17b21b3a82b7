import { after, DROP, type Sink } from '@bodycap/core/internal'
import { callOnce } from './callbacks'
import type { FormPart } from './describe-part'
import { FileStream } from './file-stream'
import type { Intake } from './intake'
import { MemoryStorage } from './memory-storage'
import type { File } from './types'

const NO_BYTES = Buffer.alloc(0)

/** A filter that answers at once costs no wait, so later fields of the chunk reach `req.body`. */
export function filteredSink(part: FormPart, intake: Intake): Sink {
  const { req, options, list, signal, fail } = intake
  const { fieldname, originalname, encoding, mimetype } = part
  const file = { fieldname, originalname, encoding, mimetype } as File
  const entry = list.reserve(file)
  const { fileFilter } = options
  if (!fileFilter) return fileSink(part, file, entry, intake)

  let sink: Sink | undefined
  const answered = new Promise<Sink>((resolve) => {
    callOnce<boolean>(
      (done) => fileFilter(req, file, done),
      (error, isAccepted) => {
        if (error || !isAccepted || signal.aborted) {
          list.release(entry)
          sink = DROP
          if (error) fail(error)
        } else {
          sink = fileSink(part, file, entry, intake)
        }
        resolve(sink)
      },
    )
  })
  return {
    write: (chunk) => after(sink ?? answered, (chosen) => chosen.write(chunk)),
    end: () => after(sink ?? answered, (chosen) => chosen.end()),
  }
}

function fileSink(part: FormPart, file: File, entry: File, intake: Intake): Sink {
  const { data, options, quota, stored, signal } = intake
  const meter = quota.fileMeter(part)
  const memory = options.storage instanceof MemoryStorage ? data.memory : undefined
  const stream = new FileStream({ highWaterMark: options.fileHwm })
  stored.add(file, entry, stream)
  return {
    write(chunk) {
      signal.throwIfAborted()
      meter(chunk)
      memory?.take(chunk.length)
      return stream.feed(chunk)
    },
    end() {
      signal.throwIfAborted()
      meter(NO_BYTES, true)
      stream.finish()
    },
  }
}
