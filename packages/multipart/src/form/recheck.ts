import type { Data } from '@bodycap/core'
import { alreadyRead } from '@bodycap/errors'
import { TempFile } from '@bodycap/files'
import { FileSink, recheckFile, type Uploads } from '@bodycap/files/internal'
import { fallbackCharset } from '@bodycap/text'
import { decodeField } from './decode-field'
import type { Entry, FormPolicy } from './entry'
import { Tally } from './tally'

/** Holds the entries that an earlier reader took in to the policy and limits of a later one. */
export async function recheckEntries<File>(
  data: Data,
  policy: FormPolicy<File>,
  uploads: Uploads<File>,
  earlier: readonly Entry<File>[],
): Promise<Entry<File>[]> {
  const tally = new Tally(data.settings)
  const entries: Entry<File>[] = []
  for (const entry of earlier) {
    const { part } = entry
    tally.count(part.rawName === undefined ? 'fields' : 'files')
    const route = policy.route(part)
    if (route.as === 'skip') {
      entries.push({ as: 'skip', part })
    } else if (route.as === 'file' && entry.as === 'file') {
      await recheckFile(data, route.rule, entry)
      entries.push(entry)
    } else if (route.as === 'file') {
      const sink = new FileSink(part, route.rule, data.settings, uploads, (file, info) => {
        entries.push({ as: 'file', part, file, info })
      })
      await sink.write(await bytesOf(entry, () => {}))
      await sink.end()
    } else {
      const bytes = await bytesOf(entry, tally.textMeter(part.field, route.limit))
      const decode = () => decodeField(part, bytes, fallbackCharset(policy), policy)
      if (route.as === 'bytes') entries.push({ as: 'bytes', part, bytes })
      else entries.push(entry.as === 'text' ? entry : { as: 'text', part, bytes, text: decode() })
    }
  }
  return entries
}

async function bytesOf<File>(entry: Entry<File>, meter: (bytes: number) => void): Promise<Buffer> {
  if (entry.as === 'text' || entry.as === 'bytes') {
    meter(entry.bytes.length)
    return entry.bytes
  }
  if (entry.as === 'skip' || !(entry.file instanceof TempFile)) {
    throw alreadyRead('an earlier reader, which did not keep a part that this one wants')
  }
  meter(entry.info.size)
  return Buffer.from(await entry.file.arrayBuffer())
}
