import { createHash } from 'node:crypto'
import { alreadyRead, fallbackCharset, type Reading } from '@bodycap/core/internal'
import { type FileRule, fileTooLarge, limitOfFile } from '../file-rule'
import { FileSink } from '../file-sink'
import { TempFile } from '../temp/temp-file'
import type { Uploads } from '../uploads'
import { decodeField } from './decode-field'
import type { Entry, FormPolicy } from './entry'
import { Tally } from './tally'

type FileEntry<File> = Entry<File> & { as: 'file' }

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

/** Holds a stored file to a later reader's rule. A file that is stored can no longer be cut. */
export async function recheckFile<File>(
  { scope }: Reading,
  rule: FileRule,
  { file, info }: Pick<FileEntry<File>, 'file' | 'info'>,
): Promise<void> {
  rule.check?.(info)
  const limit = limitOfFile(scope, rule, info.ext)
  if (info.size > limit.bytes) throw fileTooLarge(limit, info.field)
  if (!(file instanceof TempFile)) return
  if (!file.complete && !rule.capped) {
    throw fileTooLarge(
      { ...limit, bytes: info.size, origin: 'an earlier capped reader' },
      info.field,
    )
  }
  if (!rule.hash) return
  const hash = createHash(rule.hash)
  for await (const chunk of file.open()) hash.update(chunk)
  Object.defineProperty(file, 'hash', { value: hash.digest('hex'), configurable: true })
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
