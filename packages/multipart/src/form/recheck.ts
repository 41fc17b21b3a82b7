import type { Reading } from '@bodycap/core/internal'
import { alreadyRead } from '@bodycap/errors'
import { TempFile } from '@bodycap/files'
import { FileSink, recheckFile, type Uploads } from '@bodycap/files/internal'
import { fallbackCharset } from '@bodycap/text'
import { decodeField } from './decode-field'
import type { Entry, FormPolicy } from './entry'
import { Tally } from './tally'

/** Holds the entries that an earlier reader took in to the policy and limits of a later one. */
export async function recheckEntries<File>(
  reading: Reading,
  policy: FormPolicy<File>,
  uploads: Uploads<File>,
  earlier: readonly Entry<File>[],
): Promise<Entry<File>[]> {
  const tally = new Tally(reading.scope)
  const entries: Entry<File>[] = []
  for (const entry of earlier) {
    const { part } = entry
    tally.count(part.rawName === undefined ? 'fields' : 'files')
    const route = policy.route(part)
    if (route.as === 'skip') {
      entries.push({ as: 'skip', part })
    } else if (route.as === 'file' && entry.as === 'file') {
      await recheckFile(reading, route.rule, entry)
      entries.push(entry)
    } else if (route.as === 'file') {
      const sink = new FileSink(part, route.rule, reading.scope, uploads, (file, info) => {
        entries.push({ as: 'file', part, file, info })
      })
      await sink.write(await bytesOf(reading, entry, () => {}))
      await sink.end()
    } else {
      const bytes = await bytesOf(reading, entry, tally.textMeter(part.field, route.limit))
      const decode = () => decodeField(part, bytes, fallbackCharset(policy), policy)
      if (route.as === 'bytes') entries.push({ as: 'bytes', part, bytes })
      else entries.push(entry.as === 'text' ? entry : { as: 'text', part, bytes, text: decode() })
    }
  }
  return entries
}

async function bytesOf<File>(
  { exchange }: Reading,
  entry: Entry<File>,
  meter: (bytes: number) => void,
): Promise<Buffer> {
  if (entry.as === 'text' || entry.as === 'bytes') {
    meter(entry.bytes.length)
    return entry.bytes
  }
  if (entry.as === 'skip' || !(entry.file instanceof TempFile)) {
    throw alreadyRead(`${exchange.takenBy}(), which did not keep a part that this reader wants`)
  }
  meter(entry.info.size)
  return Buffer.from(await entry.file.arrayBuffer())
}
