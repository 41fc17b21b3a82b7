import { getHashes } from 'node:crypto'
import { BodyError, quote, tooLarge } from '@bodycap/errors'
import { aBoolean, type Limit, rule, type Scope } from '@bodycap/limits'
import { Accepted, type Identity } from '@bodycap/peek/internal'
import type { FileHooks } from './hooks'
import type { FileInfo, Store } from './store'

/** Media types, patterns or extensions: `'application/pdf'`, `'image/*'`, `'.csv'`. */
export type Accept = string | readonly string[]

/** Options of the readers that take files. */
export interface FileOptions<File, Subject> {
  /** Keep the first bytes of an oversized file and mark it `complete: false`, in place of a 413. */
  capped?: boolean
  /** An algorithm such as `'sha256'`, to set `file.hash` as the file streams. */
  hash?: string
  /** Where files go. Default: temp files. */
  store?: Store<File, Subject>
}

export const anAccept = rule(
  'a media type or an extension, or a list of them',
  (value) => [value].flat().every((item) => typeof item === 'string') && String(value) !== '',
)

export const FILE_RULES = {
  capped: aBoolean,
  hash: rule("a hash algorithm such as 'sha256'", (value) =>
    getHashes().some((name) => name.toLowerCase() === String(value).toLowerCase()),
  ),
  store: rule('a store', (value) => typeof (value as Store<unknown> | null)?.open === 'function'),
}

/** How one file is to be taken in. */
export interface FileRule extends FileHooks<unknown> {
  /** In place of `file/<ext>`. */
  limit?: Limit
  /** The kinds to prefer, where a file could be one of several. */
  accepted?: Accepted
  /** Throws to refuse a file by its kind. */
  check?(file: FileInfo): void
  capped?: boolean
  /** With this, a file over its limit is dropped and reported here, in place of a 413. */
  onOversize?(error: BodyError): void
  hash?: string
}

export function limitOfFile(scope: Scope, { limit }: FileRule, ext: string): Limit {
  return limit ?? scope.limit(`file/${ext}`)
}

/** Another extension for the same type does not escape that type's limit, unless it has its own. */
export function limitOfKind(scope: Scope, rule: FileRule, { kind, found }: Identity): Limit {
  const limit = limitOfFile(scope, rule, kind.ext)
  const isRenamed = limit.name === 'file' && kind.type === found.type
  return isRenamed ? limitOfFile(scope, rule, found.ext) : limit
}

function fileTooLarge(limit: Limit, field: string): BodyError {
  if (!field) return tooLarge(limit, 'The file')
  return tooLarge(limit, `The file in ${quote(field)}`, field)
}

/** Throws the 413 for a file over `limit`, unless the rule drops such files. */
export function refuseOversize({ onOversize }: FileRule, limit: Limit, field: string): void {
  const error = fileTooLarge(limit, field)
  if (!onOversize) throw error
  onOversize(error)
}

/** Compiles `accept` to a test of a file's kind. */
export function kindMatcher(accept: Accept): Accepted['matches'] {
  return new Accepted(accept).matches
}

/** The part of a rule that gives a 415 for a file of another kind. */
export function acceptOnly(accept: Accept | undefined): Pick<FileRule, 'accepted' | 'check'> {
  if (accept === undefined) return {}
  const accepted = new Accepted(accept)
  const wanted = [accept].flat().join(', ')
  const check = (file: FileInfo) => {
    if (accepted.matches(file)) return
    const what = file.field ? `The file in ${quote(file.field)}` : 'The file'
    const message = `${what} is ${quote(file.type)} by its content. Accepted: ${wanted}`
    throw new BodyError('type.unsupported', message, { field: file.field || undefined })
  }
  return { accepted, check }
}
