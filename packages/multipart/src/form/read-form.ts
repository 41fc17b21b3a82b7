import type { Data, Earlier } from '@bodycap/core'
import { alreadyRead, checkSize } from '@bodycap/errors'
import { asText, leavesOf } from '@bodycap/fields/internal'
import { fileAsPart, foreignFiles, Uploads } from '@bodycap/files/internal'
import { type PartReceiver, readParts } from '../parse/read-parts'
import { Collector } from './collector'
import { editedEntries, type KeptForm } from './edited'
import type { Entry, FormPolicy } from './entry'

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
  if (policy.onFile || policy.transform) uploads.abandonOnHangUp()

  async function readEntries(): Promise<Entry<File>[]> {
    const collector = new Collector(data, policy, uploads)
    if (earlier) checkSize(earlier.size, limit)
    if (earlier?.kept) {
      const entries = editedEntries(earlier.kept, earlier)
      if (earlier.kept.store !== policy.store && entries.some(({ as }) => as === 'file')) {
        throw alreadyRead('an earlier reader, which put its files in another store')
      }
      for (const entry of entries) await collector.reopen(entry)
    } else {
      await (earlier ? replayForeign(earlier, collector) : readParts(data, limit, collector))
    }
    return collector.finish()
  }

  return uploads.during(async () => assemble(await readEntries()))
}

/** Feeds `receiver` the form that another library has parsed. */
async function replayForeign({ body, files }: Earlier, receiver: PartReceiver): Promise<void> {
  const fields = leavesOf(body as Record<string, unknown>).map(([field, value]) => {
    if (value instanceof File) return fileAsPart(field, value)
    const content = [Buffer.from(asText(value))]
    return { field, rawName: undefined, declaredType: 'text/plain; charset=utf-8', content }
  })
  for (const { content, ...head } of [...fields, ...foreignFiles(files)]) {
    const sink = receiver.open({ ...head, headers: {} })
    for await (const chunk of content) if (chunk.length > 0) await sink.write(chunk)
    await sink.end()
  }
}
