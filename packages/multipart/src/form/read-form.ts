import type { Reading } from '@bodycap/core/internal'
import { alreadyRead, tooLarge } from '@bodycap/errors'
import { Uploads } from '@bodycap/files/internal'
import { readParts } from '../parse/read-parts'
import { Collector } from './collector'
import type { Entry, FormPolicy } from './entry'
import { recheckEntries } from './recheck'
import { replayForeignForm } from './replay-foreign'

interface ReadForm<File> {
  entries: Entry<File>[]
  store: unknown
}

const MEMO_KEY = 'multipart'

/**
 * Reads a `multipart/form-data` body and gives its entries to `assemble`. If either step fails, the
 * files are removed at once; otherwise they last until the handler is done.
 */
export function readForm<File, Result>(
  reading: Reading,
  policy: FormPolicy<File>,
  assemble: (entries: Entry<File>[]) => Result | Promise<Result>,
): Promise<Result> {
  const { exchange, scope } = reading
  const limit = reading.ownLimit('multipart') ?? scope.multipartLimit(policy.largestFile)
  const uploads = new Uploads(reading, policy.store)

  async function readAnew(): Promise<Entry<File>[]> {
    const collector = new Collector(reading, policy, uploads)
    const isReplayed = reading.isStreamGone && (await replayForeignForm(reading, limit, collector))
    if (!isReplayed) await readParts(reading, limit, collector)
    const entries = collector.finish()
    exchange.memo.set(MEMO_KEY, { entries, store: policy.store } satisfies ReadForm<File>)
    return entries
  }

  async function reuse(earlier: ReadForm<File>): Promise<Entry<File>[]> {
    if (earlier.store !== policy.store && earlier.entries.some(({ as }) => as === 'file')) {
      throw alreadyRead(`${exchange.takenBy}(), which put its files in another store`)
    }
    if (exchange.size > limit.bytes) throw tooLarge(limit)
    await reading.inspectAgain({ limit })
    return recheckEntries(reading, policy, uploads, earlier.entries)
  }

  const earlier = exchange.memo.get(MEMO_KEY) as ReadForm<File> | undefined
  return uploads.during(async () => {
    try {
      return await assemble(await (earlier ? reuse(earlier) : readAnew()))
    } catch (error) {
      // An earlier reader's files are not this one's to remove: a handler may hold them.
      if (!earlier) exchange.memo.delete(MEMO_KEY)
      throw error
    }
  })
}
