import { ask, callOnce } from './callbacks'
import type { FileList } from './file-list'
import type { FileStream } from './file-stream'
import type { File, Request, StorageEngine } from './types'

/** How long a failure waits for the engine to clean up. What it stores later is still removed. */
const CLEANUP_GRACE_MS = 1000

interface Job {
  file: File
  /** Settles when the engine answers, with what there would be to remove. */
  outcome: Promise<File | undefined>
}

/** The files of one request that a storage engine has, or is working on. */
export class StoredFiles {
  readonly #jobs: Job[] = []
  #latest: FileStream | undefined

  constructor(
    private readonly req: Request,
    private readonly engine: StorageEngine,
    private readonly list: FileList,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  /** Hands a file to the engine. The next part does not wait for it to be stored. */
  add(file: File, entry: File, stream: FileStream): void {
    this.#latest = stream.on('error', this.onFailure)
    Object.defineProperty(file, 'stream', { value: stream, configurable: true, writable: true })
    const outcome = new Promise<File | undefined>((resolve) => {
      callOnce<Partial<File>>(
        (done) => this.engine._handleFile(this.req, file, done),
        (error, info) => {
          const stored = { ...file, ...info }
          if (error || stream.truncated) {
            this.list.release(entry)
            // An engine that failed has left something only if it has said where.
            resolve(error && !stored.path ? undefined : stored)
          } else {
            this.list.fill(entry, stored)
            resolve(entry)
          }
          if (error) this.onFailure(error)
          else stream.drainIfUnread()
        },
      )
    })
    this.#jobs.push({ file, outcome })
  }

  /** Resolves once the engine has answered for every file. */
  async settled(): Promise<void> {
    await Promise.all(this.#jobs.map(({ outcome }) => outcome))
  }

  /** Removes every file, and gives the errors of those that could not be removed. */
  async removeAll(reason: unknown): Promise<unknown[]> {
    this.#latest?.cut(reason)
    const errors: unknown[] = []
    let timer: NodeJS.Timeout | undefined
    const grace = new Promise((resolve) => {
      timer = setTimeout(resolve, CLEANUP_GRACE_MS)
    })
    const removals = this.#jobs.map(async ({ file: begun, outcome }) => {
      // An engine that never answers may still have said where it was writing.
      const file = await Promise.race([outcome, grace.then(() => (begun.path ? begun : outcome))])
      if (!file) return
      await ask((done) => this.engine._removeFile(this.req, file, done)).catch((error) => {
        errors.push(withMembers(error, { file, field: file.fieldname }))
      })
    })
    await Promise.race([Promise.all(removals), grace])
    clearTimeout(timer)
    return errors
  }
}

/** Apps also fail with strings and frozen objects, which stay as they are. */
export function withMembers(error: unknown, members: object): unknown {
  return Object.isExtensible(error) ? Object.assign(error as object, members) : error
}
