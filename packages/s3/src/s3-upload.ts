import { setMaxListeners } from 'node:events'
import { ByteList } from '@bodycap/core/internal'
import type { FileDetails, StoreContext, Upload } from '@bodycap/files'
import { Lifetime } from '@bodycap/files/internal'
import type { MultipartUpload } from './multipart-upload'
import { sizeOfPart } from './part-size'
import { Placement } from './placement'
import { S3File } from './s3-file'

export interface Pace {
  partSize: number
  concurrency: number
}

/** Cuts a file into parts as it arrives, and holds the client back while S3 is behind. */
export class S3Upload implements Upload<S3File> {
  readonly #remote: MultipartUpload
  readonly #pace: Pace
  readonly #context: StoreContext<unknown>
  readonly #filling = new ByteList()
  /** These never reject: the first failure aborts `#stop`, and with it the other parts. */
  readonly #sending = new Set<Promise<void>>()
  readonly #stop = new AbortController()
  #partsCut = 0
  #lifetime: Lifetime | undefined

  constructor(remote: MultipartUpload, pace: Pace, context: StoreContext<unknown>) {
    this.#remote = remote
    this.#pace = pace
    this.#context = context
    setMaxListeners(0, this.#stop.signal)
    context.signal.addEventListener('abort', this.#onRequestFailed)
  }

  async write(chunk: Buffer): Promise<void> {
    const { memory, limit } = this.#context
    this.#stop.signal.throwIfAborted()
    for (let rest = chunk; rest.length > 0; ) {
      const partSize = sizeOfPart(this.#partsCut + 1, this.#pace.partSize, limit)
      const piece = rest.subarray(0, partSize - this.#filling.length)
      rest = rest.subarray(piece.length)
      if (!memory.tryTake(piece.length)) {
        // A tight budget slows the file down to one part at a time before it refuses it.
        await this.#untilSending(0)
        memory.take(piece.length)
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
    this.#context.signal.removeEventListener('abort', this.#onRequestFailed)
    const placement = new Placement(this.#remote, details.size)
    this.#lifetime = new Lifetime(placement, this.#context.req as object)
    return new S3File(details, placement, this.#lifetime)
  }

  async release(): Promise<void> {
    this.#stop.abort()
    this.#filling.takeChunks()
    await Promise.all(this.#sending)
    this.#context.memory.release()
    await (this.#lifetime?.release() ?? this.#remote.abort())
  }

  readonly #onRequestFailed = (): void => this.#stop.abort(this.#context.signal.reason)

  #sendPart(): void {
    const { length } = this.#filling
    const sending = this.#remote
      .sendPart(++this.#partsCut, this.#filling.take(), this.#stop.signal)
      .catch((error) => {
        if (!this.#stop.signal.aborted) this.#context.fail(error)
        this.#stop.abort(error)
      })
      .finally(() => {
        this.#sending.delete(sending)
        this.#context.memory.release(length)
      })
    this.#sending.add(sending)
  }

  async #untilSending(most: number): Promise<void> {
    while (this.#sending.size > most) await Promise.race(this.#sending)
    this.#stop.signal.throwIfAborted()
  }
}
