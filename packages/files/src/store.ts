import type { ExpressRequest } from '@bodycap/limits'

/** What is known of a file once its first bytes have arrived. */
export interface FileInfo {
  /** The form field; empty for `tempFile()`. */
  readonly field: string
  /** The file name, made safe as one path component on Linux, macOS and Windows. */
  readonly name: string
  /** The file name as the client sent it. Never use it in a path. */
  readonly rawName: string
  /** The kind of file, found from its content: `pdf`, `jpg`, or `bin` if unknown. */
  readonly ext: string
  /** The media type of that kind, with no parameters. */
  readonly type: string
  /** The `Content-Type` that the client gave it. */
  readonly declaredType: string | undefined
}

/** A file that is about to be stored. */
export interface IncomingFile extends FileInfo {
  /** The text fields sent before it, by their names as sent. Of repeats, the last. */
  readonly fields: Readonly<Record<string, string>>
}

/** What is known of a file once all of it has arrived. */
export interface FileDetails extends FileInfo {
  /** Bytes stored. */
  readonly size: number
  /** False if `capped` cut it at its limit. */
  readonly complete: boolean
  /** The hex digest of the bytes stored, if `hash` was asked for. */
  readonly hash: string | undefined
}

/** Where uploaded files go. `File` is what the handler gets for each. */
export interface Store<File, Subject = ExpressRequest> {
  /** Called for each file that `onFile` and `accept` admit. If it throws, there is no `release`. */
  open(file: IncomingFile, context: StoreContext<Subject>): Upload<File> | PromiseLike<Upload<File>>
}

/**
 * One file on its way into a store. No call is made before the last has settled, and the client is
 * held back meanwhile. An error other than a `BodyError` becomes a 500 `storage.failed`.
 */
export interface Upload<File> {
  /** Takes the next bytes, which it may keep. An empty file has none. */
  write(chunk: Buffer): void | PromiseLike<void>
  /** Called after the last chunk. Gives what the handler gets, if the whole request is good. */
  finish(file: FileDetails): File | PromiseLike<File>
  /**
   * Called exactly once: when the request fails or the file is dropped, which may be before
   * `finish`, or when the handler is done. It removes whatever the handler did not persist. A
   * failure is a process warning.
   */
  release(): void | PromiseLike<void>
}

/** What a store is given of the request, for one file. */
export interface StoreContext<Subject = ExpressRequest> {
  /** The request, or `ctx` on Koa. */
  readonly req: Subject
  /** Aborts if the request fails, so that a slow `write` can stop early. */
  readonly signal: AbortSignal
  /** This file's share of the `Budget`. The store gives back all that it takes. */
  readonly memory: Reservation
  /** The same, for bytes on this machine's disk. */
  readonly disk: Reservation
  /** The `tempDir` setting, if there is one. */
  readonly tempDir: string | undefined
  /** The most bytes that this file may have. */
  readonly limit: number
  /**
   * Fails the request at once, as a `write` that throws does. It is for work that goes on between
   * calls, and does nothing once the body has been read.
   */
  fail(error: unknown): void
}

/** Bytes counted against the `Budget`. Without a budget, everything fits. */
export interface Reservation {
  /** Counts bytes as held, or throws the 503 `budget.exceeded`. */
  take(bytes: number): void
  /** Counts bytes as held, if they fit. */
  tryTake(bytes: number): boolean
  /** Gives back some bytes, or by default all. */
  release(bytes?: number): void
}
