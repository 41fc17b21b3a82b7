import { resolve } from 'node:path'
import type { FileDetails } from '../store'
import { Content, type Outcome } from './content'
import { blobOf } from './disk-file'
import { ReceivedFile, type TempFile } from './temp-file'

/** The owner of a file that already lies on disk. */
export interface Lender {
  /** Where it lies. It must stay there until `onReturn`, and only the lender ever deletes it. */
  path: string
  /** The request, or `ctx` on Koa. A pending call on any of its files holds this one too. */
  req: object
  /** Runs before the first `persist()` resolves, to note that the file has been used. */
  onPersist?(): void | PromiseLike<void>
  /**
   * Runs once, when the `TempFile` needs `path` no longer. After `'persisted'`, `path` may be a
   * second link to the stored file: delete it, and never write to it.
   */
  onReturn(outcome: Outcome): void | PromiseLike<void>
}

export interface Loan {
  file: TempFile
  /** Call it when the request is over. Pending calls and `keep()` then work as for any upload. */
  release(): Promise<void>
}

/** Makes a `TempFile` of a file that stays its lender's unless it is persisted. */
export async function lendFile(details: FileDetails, lender: Lender): Promise<Loan> {
  const path = resolve(lender.path)
  const blob = await blobOf(path, details.size)
  const holder = {
    path: async () => path,
    onPersist: async () => lender.onPersist?.(),
    free: async (outcome: Outcome) => lender.onReturn(outcome),
  }
  const content = new Content(path, holder, lender.req)
  return {
    file: new ReceivedFile(details, content, blob),
    release: () => content.lifetime.release(),
  }
}
