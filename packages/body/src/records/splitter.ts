import { ByteList } from '@bodycap/core/internal'
import { type BodyError, malformed, tooLarge } from '@bodycap/errors'
import type { Limit } from '@bodycap/limits'
import { BYTE, isSpace, ValueEnd } from './value-end'

export type Layout = 'lines' | 'array'

/** What may come next, besides space. */
type Place = 'opening' | 'first record' | 'record' | 'rest of record' | 'separator' | 'nothing'

/** Cuts a body into the bytes of its records. It holds at most one, and never more than `limit`. */
export class Splitter {
  readonly #valueEnd = new ValueEnd()
  readonly #pieces = new ByteList()
  #place: Place
  #count = 0

  constructor(
    private readonly layout: Layout,
    private readonly limit: Limit,
  ) {
    this.#place = layout === 'array' ? 'opening' : 'record'
  }

  /** The bytes of a record whose end has yet to come. */
  get held(): number {
    return this.#pieces.length
  }

  get commas(): number {
    return this.#valueEnd.commas
  }

  /** The records that end in `chunk`. */
  *split(chunk: Buffer): Generator<Buffer> {
    let at = 0
    while (at < chunk.length) {
      if (this.#place !== 'rest of record' && !this.#startsRecord(chunk[at] as number)) {
        at++
        continue
      }
      const end = this.#valueEnd.find(chunk, at)
      const piece = chunk.subarray(at, end < 0 ? undefined : end)
      if (this.held + piece.length > this.limit.bytes) {
        const field = `[${this.#count}]`
        throw tooLarge(this.limit, `The record ${field}`, field)
      }
      if (end < 0 || this.held > 0) this.#pieces.push(piece)
      this.#place = end < 0 ? 'rest of record' : 'separator'
      if (end < 0) return
      at = end
      this.#count++
      yield this.held > 0 ? this.#pieces.take() : piece
    }
  }

  /** At the end of the body: a last line that has no line break. An array must be closed by now. */
  *finish(): Generator<Buffer> {
    if (this.layout === 'lines' && this.held > 0) yield this.#pieces.take()
    if (this.layout === 'lines' || this.#place === 'nothing') return
    throw this.#place === 'opening' ? notAnArray() : broken(this.#count, 'the body ends early')
  }

  /** Takes a byte between records, unless it is the first of the next. */
  #startsRecord(byte: number): boolean {
    const place = this.#place
    const isLines = this.layout === 'lines'
    if (isSpace(byte)) {
      if (isLines && (byte === BYTE.lineFeed || byte === BYTE.carriageReturn))
        this.#place = 'record'
    } else if (place === 'nothing') {
      throw malformed('The body goes on after its JSON array')
    } else if (place === 'opening') {
      if (byte !== BYTE.openList) throw notAnArray()
      this.#place = 'first record'
    } else if (byte === BYTE.closeList && !isLines && place !== 'record') {
      this.#place = 'nothing'
    } else if (place === 'separator') {
      if (isLines) throw broken(this.#count - 1, 'its line goes on after it')
      if (byte !== BYTE.comma) throw broken(this.#count - 1, 'no comma follows it')
      this.#place = 'record'
    } else if (byte === BYTE.comma || byte === BYTE.closeList || byte === BYTE.closeObject) {
      throw broken(this.#count, 'a value is expected')
    } else {
      return true
    }
    return false
  }
}

export const notAnArray = (): BodyError => malformed('The body is not a JSON array')

function broken(index: number, reason: string): BodyError {
  return malformed(`The record [${index}] is not valid JSON: ${reason}`, { field: `[${index}]` })
}
