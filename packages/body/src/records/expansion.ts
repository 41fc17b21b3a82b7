import type { Data } from '@bodycap/core'
import { BodyError } from '@bodycap/errors'

/** The most that gzip can do. Real data comes nowhere near it. */
const DEFAULT_RATIO = 1024
const ALWAYS_ALLOWED = 32 * 1024 ** 2
/** Each takes about as long as reading this many bytes. */
const WORK = { comma: 8, object: 16, record: 32, validatedRecord: 128 }

/** Keeps the work on a compressed body in step with the bytes that the client really sent. */
export class Expansion {
  readonly #ratio: number
  #work = 0

  constructor(private readonly data: Data) {
    this.#ratio = data.settings.counts.expansion ?? DEFAULT_RATIO
  }

  countRecord(objects: number, isValidated: boolean): void {
    this.countBytes(objects * WORK.object + (isValidated ? WORK.validatedRecord : WORK.record))
  }

  countCommas(commas: number): void {
    this.countBytes(commas * WORK.comma)
  }

  countBytes(bytes: number): void {
    this.#work += bytes
    const limit = this.#ratio
    // A body that another reader took in has met that reader's limit.
    if (this.#work <= ALWAYS_ALLOWED + limit * (this.data.received || Infinity)) return
    const message = `The body expands to more than ${limit} times what was sent. Raise counts.expansion to allow more`
    throw new BodyError('entity.too.large', message, { limitName: 'expansion', limit })
  }
}
