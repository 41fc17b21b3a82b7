import type { Limit } from '@bodycap/limits'
import type { Patience } from './wait'

/** Takes one chunk. It returns a promise to hold back the next one, and throws to end the flow. */
export type Consumer = (chunk: Buffer) => void | Promise<void>

/** Feeds every chunk to a consumer, and settles once the last has been taken. */
export type Flow = (consume: Consumer) => Promise<void>

/** The first bytes of a body, and whether they are known to be all of it. */
export interface Head {
  bytes: Buffer
  complete: boolean
}

/** Where a body's bytes come from: a Node request, a web stream, or memory. */
export interface Source {
  /** Gives the first bytes, and leaves them to be read. */
  peek(size: number, patience: Patience): Promise<Head>
  read(consume: Consumer, patience: Patience): Promise<void>
}

/** A source that a client is sending, so that it can be read only once. */
export interface LiveSource extends Source {
  /** In words, what has taken bytes from it, if anything has. */
  readonly consumer: string | undefined
  /** Whether something still listens to it, as a logger does and a parser that is done does not. */
  readonly isTapped: boolean
  /** Whether it has nothing more to give. */
  readonly hasEnded: boolean
  /** Keeps it for a reader, even after another's refusal, and tells other libraries so. */
  claim(linger: number | false): void
  /** Fails a read in progress with `reason`, and throws the rest away for at most `linger` ms. */
  discard(linger: number | false, reason?: unknown): void
}

/** Ends a flow that has reached its limit, or that its reader no longer wants. */
export class Cut {
  constructor(readonly limit?: Limit) {}
}

/** A body in memory. */
export class BytesSource implements Source {
  #chunks: readonly Buffer[]

  constructor(
    chunks: readonly Buffer[],
    /** The limit at which a capped read stopped. */
    readonly cutBy?: Limit,
    /** Whether its `Content-Encoding` is still to be undone. */
    readonly isEncoded = false,
  ) {
    this.#chunks = chunks
  }

  get chunks(): readonly Buffer[] {
    return this.#chunks
  }

  get size(): number {
    return this.#chunks.reduce((sum, chunk) => sum + chunk.length, 0)
  }

  get bytes(): Buffer {
    if (this.#chunks.length !== 1) this.#chunks = [Buffer.concat(this.#chunks)]
    return this.#chunks[0] as Buffer
  }

  async peek(size: number): Promise<Head> {
    const { bytes, cutBy } = this
    return { bytes: Buffer.from(bytes.subarray(0, size)), complete: !cutBy && bytes.length <= size }
  }

  async read(consume: Consumer): Promise<void> {
    if (this.bytes.length > 0) await consume(this.bytes)
    if (this.cutBy) throw new Cut(this.cutBy)
  }
}
