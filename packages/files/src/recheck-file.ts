import { createHash } from 'node:crypto'
import type { Data } from '@bodycap/core'
import { alreadyRead } from '@bodycap/errors'
import { type FileRule, limitOfFile, refuseOversize } from './file-rule'
import type { SentFile, StoredFile } from './file-sink'
import { isWanted, withFields } from './hooks'
import { TempFile } from './temp/temp-file'

/**
 * Holds a stored file to a later reader's rule, and gives whether that keeps it. A file that is
 * stored can no longer be cut or transformed.
 */
export async function recheckFile<File>(
  data: Data,
  rule: FileRule,
  { file, info, transform }: StoredFile<File>,
  fields?: SentFile['fields'],
): Promise<boolean> {
  if (!(await isWanted(rule, withFields(info, fields), data.subject))) return false
  rule.check?.(info)
  if (rule.transform && rule.transform !== transform) {
    throw alreadyRead('an earlier reader, which stored a file without this transform')
  }
  let limit = limitOfFile(data.settings, rule, info.ext)
  const wasCut = file instanceof TempFile && !file.complete && !rule.capped
  if (wasCut || info.size > limit.bytes) {
    if (info.size <= limit.bytes) {
      limit = { ...limit, bytes: info.size, origin: 'an earlier capped reader' }
    }
    refuseOversize(rule, limit, info.field)
    return false
  }
  if (rule.hash && file instanceof TempFile) await rehash(file, rule.hash)
  return true
}

/** Gives a file that is stored already its `hash`. */
export async function rehash(file: TempFile, algorithm: string): Promise<void> {
  const hash = createHash(algorithm)
  for await (const chunk of file.open()) hash.update(chunk)
  Object.defineProperty(file, 'hash', { value: hash.digest('hex'), configurable: true })
}
