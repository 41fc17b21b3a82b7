import { createHash } from 'node:crypto'
import type { Data } from '@bodycap/core'
import { type FileRule, fileTooLarge, limitOfFile } from './file-rule'
import type { FileInfo } from './store'
import { TempFile } from './temp/temp-file'

/** Holds a stored file to a later reader's rule. A file that is stored can no longer be cut. */
export async function recheckFile<File>(
  { settings: scope }: Data,
  rule: FileRule,
  { file, info }: { file: File; info: FileInfo & { size: number } },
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
