import type { Data } from '@bodycap/core'
import type { FileList } from './file-list'
import type { Options } from './options'
import type { Quota } from './quota'
import type { StoredFiles } from './stored-files'
import type { Request } from './types'

/** What the parts of one request go through. */
export interface Intake {
  req: Request
  data: Data
  options: Options
  quota: Quota
  list: FileList
  stored: StoredFiles
  /** Aborted when the request fails. */
  signal: AbortSignal
  /** Fails the request from outside the parser's turn. The first error is the one reported. */
  fail(error: unknown): void
}
