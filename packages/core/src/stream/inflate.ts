import { BodyError, malformed } from '@bodycap/errors'
import { formatSize, type Limit } from '@bodycap/limits'
import type { Claim } from '../budget'
import { type Decoder, decoderFor } from './codings'
import { type Consumer, Cut, type Flow } from './source'

const MiB = 1024 ** 2
/** Only zstd can ask for more, and in HTTP it is meant to stay within 8 MB (RFC 9659). */
const LARGEST_WINDOW = 32 * MiB
/** A window up to this, as gzip's is, costs no more than a connection's own buffers. */
const FREE_WINDOW = 64 * 1024
/** Compressed data hardly shrinks again. More is a cheap way to keep the next decoder busy. */
const mostInnerBytes = (outerBytes: number) => MiB + 4 * outerBytes

/** One coding of a body. */
export interface Layer {
  coding: string
  /** Whether what comes out is the content, and not another coding. */
  isLast: boolean
  limit: Limit
  /** What the decoder's window is charged to while it works. */
  memory: Claim
}

/** Undoes one coding. Broken, cut-off or trailing data is a 400. */
export function inflated(upstream: Flow, layer: Layer): Flow {
  return async (consume) => {
    const inflation = new Inflation(layer, consume)
    try {
      const cut = await Promise.race([
        upstream(inflation.write).catch(unlessCut),
        inflation.failure,
      ])
      await inflation.end(cut || undefined)
    } finally {
      inflation.destroy()
    }
  }
}

function unlessCut(error: unknown): Cut {
  if (error instanceof Cut) return error
  throw error
}

class Inflation {
  #fail!: (error: unknown) => void
  /** Rejects if what comes out fails, which must not wait for more to go in. */
  readonly failure = new Promise<never>((_, reject) => {
    this.#fail = reject
  })
  #decoder: Decoder | undefined
  #drained: Promise<void> | undefined
  #fed = 0
  #window = 0

  constructor(
    private readonly layer: Layer,
    private readonly consume: Consumer,
  ) {}

  readonly write = (chunk: Buffer): Promise<void> => {
    this.#decoder ??= decoderFor(this.layer.coding, chunk)
    const { stream } = this.#decoder
    if (stream.readableEnded) throw this.#trailingData()
    this.#hold(this.#decoder.windowFor(chunk, this.layer.limit.bytes))
    this.#fed += chunk.length
    if (!this.#drained) {
      this.#drained = this.#drain(stream)
      this.#drained.catch(this.#fail)
    }
    return new Promise((written) => stream.write(chunk, () => written()))
  }

  /** Data that a limit has `cut` is not broken: what it gave so far is passed on. */
  async end(cut: Cut | undefined): Promise<void> {
    if (cut) this.#decoder?.stream.push(null)
    else this.#decoder?.stream.end()
    await this.#drained
    if (cut) throw cut
    if (!this.#decoder?.isCutOff?.()) return
    throw malformed(`The body ends in the middle of a ${this.layer.coding} frame`)
  }

  destroy(): void {
    this.#decoder?.stream.destroy()
    this.layer.memory.release(this.#window)
  }

  #hold(window: number): void {
    if (window > LARGEST_WINDOW) {
      const message = `The body's ${this.layer.coding} window is over ${formatSize(LARGEST_WINDOW)}`
      throw new BodyError('encoding.unsupported', message)
    }
    if (window <= FREE_WINDOW) return
    this.layer.memory.take(window - this.#window)
    this.#window = window
  }

  async #drain(stream: Decoder['stream']): Promise<void> {
    const { coding, isLast } = this.layer
    const chunks: AsyncIterator<Buffer> = stream[Symbol.asyncIterator]()
    const broken = (cause: Error) => {
      throw malformed(`The body is not valid ${coding} data: ${cause.message}`, { cause })
    }
    for (let given = 0; ; ) {
      const { done, value } = await chunks.next().catch(broken)
      if (done) break
      given += value.length
      if (!isLast && given > mostInnerBytes(this.#fed)) {
        throw malformed(`The coding inside the body's ${coding} data is mostly padding`)
      }
      await this.consume(value)
    }
    if (stream.bytesWritten < this.#fed) throw this.#trailingData()
  }

  #trailingData(): BodyError {
    return malformed(`The body goes on after the end of its ${this.layer.coding} data`)
  }
}
