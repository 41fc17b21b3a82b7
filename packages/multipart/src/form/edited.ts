import type { Earlier } from '@bodycap/core'
import { asText, Edits, leavesOf } from '@bodycap/fields/internal'
import { TempFile } from '@bodycap/files'
import type { Entry } from './entry'

/** What a reader of a multipart form leaves for the next. */
export interface KeptForm<File> {
  entries: Entry<File>[]
  store: unknown
  /** `req.body` and `req.files` as the reader gave them. A typed form has its files in place. */
  asGiven(): { fields: Record<string, unknown>; files?: Record<string, File[]> }
  /** Set by an untyped reader. */
  nesting?: string
}

/** An earlier reader's entries, as middleware has since left `req.body` and `req.files`. */
export function editedEntries<File>(kept: KeptForm<File>, now: Earlier): Entry<File>[] {
  const { fields, files } = kept.asGiven()
  const ofBody = new Edits(fields, now.body)
  const ofFiles = files && new Edits(files, now.files.files)
  const stored = new Map<unknown, Entry<File> & { as: 'file' }>()
  const untouched = kept.entries.filter((entry) => {
    const { field } = entry.part
    if (entry.as === 'file') stored.set(entry.file, entry)
    return entry.as === 'file' && ofFiles ? !ofFiles.keys.has(field) : !ofBody.outdates(field)
  })

  function entryFor([field, value]: [string, unknown]): Entry<File> {
    const info = stored.get(value)?.info ?? (value instanceof TempFile ? value : undefined)
    const part = {
      field,
      rawName: info && (info.rawName ?? ''),
      declaredType: info?.declaredType,
      headers: {},
    }
    if (info) return { ...stored.get(value), as: 'file', part, file: value as File, info }
    const text = asText(value)
    return { as: 'text', part, text, bytes: Buffer.from(text) }
  }

  const moved = Object.entries(ofFiles?.changed ?? {}).flatMap(([field, group]) =>
    [group ?? []].flat().map((file): [string, unknown] => [field, file]),
  )
  const changed = leavesOf(ofBody.changed, (value) => stored.has(value))
  return [...untouched, ...[...changed, ...moved].map(entryFor)]
}
