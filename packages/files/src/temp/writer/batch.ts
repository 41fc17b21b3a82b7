// What a `Writer` and its thread pass to each other.
import { newTempName } from '../owner'

export const BATCH_BYTES = 1024 * 1024
export const BATCH_FILES = 64

/** Given once, when the thread starts. */
export interface Shared {
  /** The contents of a batch's files, end to end. */
  contents: SharedArrayBuffer
  /** The index of the next file for the thread to take. Moving it past the end cancels the rest. */
  cursor: Int32Array
  /** A 1 for each file of the batch that has its final name. */
  placed: Uint8Array
  /** The thread writes one file at a time, so one hidden name serves for all. */
  stagingName: string
}

export const newShared = (): Shared => ({
  contents: new SharedArrayBuffer(BATCH_BYTES),
  cursor: new Int32Array(new SharedArrayBuffer(4)),
  placed: new Uint8Array(new SharedArrayBuffer(BATCH_FILES)),
  stagingName: `.${newTempName()}`,
})

/** A batch is sent as a list of these. The thread sends a message whenever it is free for one. */
export type Order = [path: string, offset: number, size: number, overwrite: boolean]
