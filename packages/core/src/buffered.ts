import { isAscii } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import { BodyError, tooLarge } from '@bodycap/errors'
import type { Context, Limit } from '@bodycap/limits/internal'
import {
  type Charset,
  type CharsetOptions,
  decodeDocument,
  fallbackCharset,
  UTF_8,
} from '@bodycap/text'
import type { Plan } from './readers/options'

export interface Cap {
  limit: Limit
  /** Stop at the limit, in place of a 413. */
  capped?: boolean
}

/** From this size, Node keeps ASCII text outside the heap, where it costs the collector nothing. */
const OFF_HEAP_TEXT = 1024 * 1024

/** A body that a reader has buffered, kept for the next reader of the same format. */
export class Buffered {
  #chunks: Buffer[]

  constructor(
    readonly format: string,
    chunks: Buffer[],
    /** The limit at which a capped read stopped. */
    readonly cutBy: Limit | undefined,
  ) {
    this.#chunks = chunks
  }

  get bytes(): Buffer {
    if (this.#chunks.length !== 1) this.#chunks = [Buffer.concat(this.#chunks)]
    return this.#chunks[0] as Buffer
  }

  /** The body as a document. A large one in ASCII, as most JSON is, needs no decoding. */
  text(declared: Charset | undefined, options: CharsetOptions): string {
    const chunks = this.#chunks
    const isUtf8 = chunks.length > 1 && (declared ?? fallbackCharset(options)) === UTF_8
    // With a NUL, it may be UTF-16.
    if (!isUtf8 || !chunks.every((chunk) => isAscii(chunk) && !chunk.includes(0))) {
      return decodeDocument(this.bytes, declared, options)
    }
    const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0)
    if (size >= OFF_HEAP_TEXT) return this.bytes.toString('latin1')
    return chunks.reduce((text, chunk) => text + chunk.toString('latin1'), '')
  }

  /** Holds it to a later reader's cap. */
  recapped({ limit, capped }: Cap): Buffered {
    const cutBy = this.bytes.length > limit.bytes ? limit : this.cutBy
    if (!cutBy) return this
    if (!capped) throw tooLarge(cutBy)
    return new Buffered(this.format, [this.bytes.subarray(0, limit.bytes)], cutBy)
  }
}

/** Runs a reader's `verify` option. A throw or `false` is a 403. */
export async function checkVerified(
  verify: NonNullable<Plan['options']['verify']>,
  { subject, res }: Context,
  bytes: Buffer,
): Promise<void> {
  let cause: unknown
  try {
    if ((await verify(subject, res as ServerResponse, bytes)) !== false) return
  } catch (error) {
    if (error instanceof BodyError) throw error
    cause = error
  }
  throw new BodyError('entity.verify.failed', 'The body did not pass verification', { cause })
}
