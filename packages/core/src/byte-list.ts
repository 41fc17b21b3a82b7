const SMALL_CHUNK = 1024
const MERGE_AFTER = 256

/** Collects chunks. Runs of tiny ones are merged, as each costs far more memory than its bytes. */
export class ByteList {
  length = 0
  #chunks: Buffer[] = []
  #smallRun = 0

  push(chunk: Buffer): void {
    this.#chunks.push(chunk)
    this.length += chunk.length
    this.#smallRun = chunk.length < SMALL_CHUNK ? this.#smallRun + 1 : 0
    if (this.#smallRun < MERGE_AFTER) return
    this.#chunks.push(Buffer.concat(this.#chunks.splice(-MERGE_AFTER)))
    this.#smallRun = 0
  }

  /** Empties the list, and gives its chunks. */
  takeChunks(): Buffer[] {
    const chunks = this.#chunks
    this.#chunks = []
    this.length = 0
    this.#smallRun = 0
    return chunks
  }

  /** Empties the list, and gives its bytes. A lone chunk is not copied. */
  take(): Buffer {
    const { length } = this
    const chunks = this.takeChunks()
    return chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks, length)
  }
}
