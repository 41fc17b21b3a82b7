import type { Data, Earlier } from '@bodycap/core'
import { alreadyRead, checkSize } from '@bodycap/errors'
import { Uploads } from '@bodycap/files/internal'
import { readParts } from '../parse/read-parts'
import { Collector } from './collector'
import { editedEntries, type KeptForm } from './edited'
import type { Entry, FormPolicy } from './entry'
import { recheckEntries } from './recheck'
import { replayForeignForm } from './replay-foreign'

/**
 * Reads a `multipart/form-data` body and gives its entries to `assemble`. If either step fails, the
 * files that it stored are removed at once; otherwise they last until the handler is done.
 */
export function readForm<File, Result>(
  data: Data,
  earlier: Earlier<KeptForm<File>> | undefined,
  policy: FormPolicy<File>,
  assemble: (entries: Entry<File>[]) => Result | Promise<Result>,
): Promise<Result> {
  const set = data.limit('multipart')
  const limit = set.origin ? set : data.settings.multipartLimit(policy.largestFile)
  const uploads = new Uploads(data, policy.store)

  async function readEntries(): Promise<Entry<File>[]> {
    if (earlier) checkSize(earlier.size, limit)
    if (earlier?.kept) {
      const entries = editedEntries(earlier.kept, earlier)
      if (earlier.kept.store !== policy.store && entries.some(({ as }) => as === 'file')) {
        throw alreadyRead('an earlier reader, which put its files in another store')
      }
      return recheckEntries(data, policy, uploads, entries)
    }
    const collector = new Collector(data, policy, uploads)
    await (earlier ? replayForeignForm(earlier, collector) : readParts(data, limit, collector))
    return collector.finish()
  }

  return uploads.during(async () => assemble(await readEntries()))
}
