import type { BodyError } from '@bodycap/errors'
import type { FileHooks, Store } from '@bodycap/files'
import type { FileRule, StoredFile } from '@bodycap/files/internal'
import type { CharsetOptions } from '@bodycap/text'
import type { FormPart } from './form-part'

/** What to do with one part of a form. */
export type Route =
  | { as: 'file'; rule: FileRule }
  /** `bytes` is for a part in a format of its own. Both count toward the `form` limit. */
  | { as: 'text' | 'bytes' }
  | { as: 'skip' }

/** One part of a form, taken in. */
export type Entry<File> = { part: FormPart } & (
  | ({ as: 'file' } & StoredFile<File>)
  | { as: 'text'; bytes: Buffer; text: string }
  | { as: 'bytes'; bytes: Buffer }
  /** `tooLarge` says why, if `oversize: 'issue'` dropped it. */
  | { as: 'skip'; tooLarge?: BodyError }
)

/** How a reader wants one request's form read. */
export interface FormPolicy<File> extends CharsetOptions, FileHooks<never> {
  /** `'issue'` drops a file or field that is over its own limit, in place of a 413. */
  oversize?: 'error' | 'issue'
  store: Store<File, never>
  /** The largest size set on one file field, for which the default `multipart` limit makes room. */
  largestFile: number
  /** Called for each part in order, but not for a file input that was left alone. It may throw. */
  route(part: FormPart): Route
}
