import type { Duplex } from 'node:stream'
import { BodyError, quote } from '@bodycap/errors'
import { aFunction } from '@bodycap/limits'
import type { FileInfo, IncomingFile } from './store'

/** A Node transform stream, or a web one. */
export type FileTransform = Duplex | { readonly readable: object; readonly writable: object }

type Nothing = null | undefined | false

// These are methods, so that a function for a narrower request type fits.
export interface FileHooks<Subject> {
  /**
   * Runs for each file once its kind is known, before a byte is stored; it may be async. `false`
   * skips the file. An error with a `status` is passed on; any other is a 403
   * `entity.verify.failed`.
   */
  onFile?(file: IncomingFile, req: Subject): unknown
  /**
   * Gives a new stream for the file's bytes to pass through, or nothing. The file's limit binds
   * what goes in, and again what comes out. An error with a `status` is passed on; any other is a
   * 500 `storage.failed`, as is a stream that stalls for `timeouts.hold`.
   */
  transform?(
    file: IncomingFile,
    req: Subject,
  ): FileTransform | Nothing | PromiseLike<FileTransform | Nothing>
}

export const HOOK_RULES = { onFile: aFunction, transform: aFunction }

type Fields = IncomingFile['fields']

/** Most files are stored without a look at the fields, so these are gathered on first need. */
class FileWithFields {
  // One getter for all. V8 keeps each new one, and so its request, until a full collection.
  static readonly #FIELDS = {
    enumerable: true,
    get(this: FileWithFields) {
      this.#fields ??= this.#gather?.() ?? Object.create(null)
      return this.#fields
    },
  }
  declare readonly fields: Fields
  readonly #gather: (() => Fields) | undefined
  #fields: Fields | undefined

  constructor(gather?: () => Fields) {
    this.#gather = gather
    Object.defineProperty(this, 'fields', FileWithFields.#FIELDS)
  }
}

export const withFields = (info: FileInfo, gather?: () => Fields): IncomingFile =>
  Object.assign(new FileWithFields(gather), info)

/** Whether `onFile` wants the file. */
export async function isWanted(
  { onFile }: FileHooks<unknown>,
  file: IncomingFile,
  req: unknown,
): Promise<boolean> {
  try {
    return (await onFile?.(file, req)) !== false
  } catch (cause) {
    if (hasStatus(cause)) throw cause
    const { field } = file
    const message = `The file in ${quote(field)} was refused`
    throw new BodyError('entity.verify.failed', message, { cause, field })
  }
}

export function hasStatus(thrown: unknown): boolean {
  return typeof (thrown as { status?: unknown } | undefined)?.status === 'number'
}
