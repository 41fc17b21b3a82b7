import { setMaxListeners } from 'node:events'
import { ByteList } from '@bodycap/core/internal'
import type { FileDetails, Reservation, StoreContext, Upload } from '@bodycap/files'
import { Fate } from './fate'
import type { MultipartUpload } from './multipart-upload'
import { sizeOfPart } from './part-size'
import { S3File } from './s3-file'

export interface Pace {
  partSize: number
  concurrency: number
}

/** Cuts a file into parts as it arrives, and holds the client back while S3 is behind. */
export class S3Upload implements Upload<S3File> {
  readonly #remote: MultipartUpload
  readonly #pace: Pace
  readonly #memory: Reservation
  readonly #requestSignal: AbortSignal
  readonly #fate: Fate
  readonly #filling = new ByteList()
  /** These never reject: the first failure aborts `#stop`, and with it the other parts. */
  readonly #sending = new Set<Promise<void>>()
  readonly #stop = new AbortController()
  #partsCut = 0

  constructor(remote: MultipartUpload, pace: Pace, { memory, signal }: StoreContext<unknown>) {
    this.#remote = remote
    this.#pace = pace
    this.#memory = memory
    this.#requestSignal = signal
    this.#fate = new Fate(remote)
    setMaxListeners(0, this.#stop.signal)
    signal.addEventListener('abort', this.#onRequestFailed)
  }

  async write(chunk: Buffer): Promise<void> {
    this.#stop.signal.throwIfAborted()
    for (let rest = chunk; rest.length > 0; ) {
      const partSize = sizeOfPart(this.#partsCut + 1, this.#pace.partSize)
      const piece = rest.subarray(0, partSize - this.#filling.length)
      rest = rest.subarray(piece.length)
      if (!this.#memory.tryTake(piece.length)) {
        // A tight budget slows the file down to one part at a time before it refuses it.
        await this.#untilSending(0)
        this.#memory.take(piece.length)
      }
      this.#filling.push(piece)
      if (this.#filling.length < partSize) return
      this.#sendPart()
      await this.#untilSending(this.#pace.concurrency - 1)
    }
  }

  async finish(details: FileDetails): Promise<S3File> {
    // S3 completes no upload without a part, so an empty file has one empty part.
    if (this.#filling.length > 0 || this.#partsCut === 0) this.#sendPart()
    await this.#untilSending(0)
    this.#requestSignal.removeEventListener('abort', this.#onRequestFailed)
    return new S3File(details, this.#remote.destination, this.#fate)
  }

  async release(): Promise<void> {
    this.#stop.abort()
    this.#filling.takeChunks()
    await Promise.all(this.#sending)
    this.#memory.release()
    await this.#fate.release()
  }

  readonly #onRequestFailed = (): void => this.#stop.abort(this.#requestSignal.reason)

  #sendPart(): void {
    const { length } = this.#filling
    const sending = this.#remote
      .sendPart(++this.#partsCut, this.#filling.take(), this.#stop.signal)
      .catch((error) => this.#stop.abort(error))
      .finally(() => {
        this.#sending.delete(sending)
        this.#memory.release(length)
      })
    this.#sending.add(sending)
  }

  async #untilSending(most: number): Promise<void> {
    while (this.#sending.size > most) await Promise.race(this.#sending)
    this.#stop.signal.throwIfAborted()
  }
}
