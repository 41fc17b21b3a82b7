import { getHashes } from 'node:crypto'
import { inspect } from 'node:util'
import { BodyError, quote, tooLarge } from '@bodycap/errors'
import { aBoolean, type Limit, rule, type Scope, usualExtension } from '@bodycap/limits/internal'
import { extensionOfType } from '@bodycap/peek/internal'
import { typeMatcher } from '@bodycap/text'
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
export interface FileRule {
  /** In place of `file/<ext>`. */
  limit?: Limit
  /** Throws to refuse a file by its kind. */
  check?(file: FileInfo): void
  capped?: boolean
  hash?: string
}

export function limitOfFile(scope: Scope, { limit }: FileRule, ext: string): Limit {
  return limit ?? scope.limit(`file/${ext}`)
}

export function fileTooLarge(limit: Limit, field: string): BodyError {
  if (!field) return tooLarge(limit, 'The file')
  return tooLarge(limit, `The file in ${quote(field)}`, field)
}

/** Compiles `accept` to a test of a file's content. */
export function kindMatcher(accept: Accept): (kind: { ext: string; type: string }) => boolean {
  const entries = [accept].flat().flatMap((entry) => entry.toLowerCase().split(','))
  const extensions = new Set<string>()
  const types: string[] = []
  for (const entry of entries.map((text) => text.trim())) {
    if (entry.includes('/')) types.push(entry)
    else if (/^\.?[a-z\d]+$/.test(entry)) extensions.add(usualExtension(entry.replace('.', '')))
    else throw new TypeError(`accept takes media types and extensions, not ${inspect(entry)}`)
  }
  const matchesType = typeMatcher(types)
  // `image/jpg` and `audio/x-wav` name kinds whose own type is spelled otherwise.
  const aliased = new Set(types.map(extensionOfType))
  aliased.delete('bin')
  return ({ ext, type }) => matchesType(type) || extensions.has(ext) || aliased.has(ext)
}

/** A `check` that gives a 415 for a file of another kind. */
export function acceptOnly(accept: Accept | undefined): FileRule['check'] {
  if (accept === undefined) return undefined
  const matches = kindMatcher(accept)
  const wanted = [accept].flat().join(', ')
  return (file) => {
    if (matches(file)) return
    const what = file.field ? `The file in ${quote(file.field)}` : 'The file'
    const message = `${what} is ${quote(file.type)} by its content. Accepted: ${wanted}`
    throw new BodyError('type.unsupported', message, { field: file.field || undefined })
  }
}
