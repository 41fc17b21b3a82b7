import { type HeaderValue, malformed } from '@bodycap/core/internal'
import { formatSize } from '@bodycap/limits/internal'
import { DelimiterSearch } from './dicer'

/** The longest header block of one part. */
export const MAX_HEAD = 16 * 1024
/** The most bytes before the first delimiter and after the last, together. */
export const MAX_OUTSIDE_PARTS = 16 * 1024

export const PART_END = Symbol('the end of a part')

/** A part's header block (a byte a character), a piece of its content, its end, or a fault. */
export type Piece = string | Buffer | typeof PART_END | { fault: Error }

const BLANK_LINE = Buffer.from('\r\n\r\n')
const BOUNDARY = /^[ -~]{1,200}$/

export function boundaryOf({ params, fault }: HeaderValue): string {
  if (fault) throw malformed(`The Content-Type is malformed: ${fault}`)
  const boundary = params.get('boundary')
  if (!boundary) {
    throw malformed(
      'The multipart Content-Type has no boundary. Let the client set that header itself',
    )
  }
  if (BOUNDARY.test(boundary)) return boundary
  throw malformed('The multipart boundary must be 1 to 200 ASCII characters')
}

/** Turns the chunks of a multipart body into pieces, the same wherever the chunks were cut. */
export class Splitter {
  readonly #search: DelimiterSearch
  readonly #delimiterLength: number
  #pieces: Piece[] = []
  #state: 'preamble' | 'head' | 'content' = 'preamble'
  #head = ''
  /** The end of `#head`, where a blank line may have begun. */
  #tail = ''
  /** Bytes that are in no part and no delimiter. The first delimiter needs no line break. */
  #outside = 0

  constructor(boundary: string) {
    this.#delimiterLength = '\r\n--'.length + boundary.length
    this.#search = new DelimiterSearch(boundary, {
      onBytes: (bytes) => this.#onBytes(bytes),
      onDelimiter: () => this.#onDelimiter(),
    })
  }

  push(chunk: Buffer): Piece[] {
    this.#pieces = []
    this.#outside += chunk.length
    this.#search.write(chunk)
    // Until the close, the search may be holding back what could be the start of a delimiter.
    const heldBack = this.#search.hasClosed ? 0 : this.#delimiterLength
    if (this.#outside > MAX_OUTSIDE_PARTS + heldBack) {
      this.#fail(
        this.#state === 'preamble'
          ? `its boundary is not in its first ${formatSize(MAX_OUTSIDE_PARTS)}`
          : `it has more than ${formatSize(MAX_OUTSIDE_PARTS)} before and after its parts`,
      )
    }
    return this.#pieces
  }

  /** Throws unless the body was whole. */
  end(): void {
    if (this.#search.hasClosed) return
    if (this.#state === 'preamble') {
      throw broken('the boundary of its Content-Type is nowhere in it')
    }
    throw broken('it has no closing delimiter. It was cut off, or its lines do not end in CRLF')
  }

  #onBytes(bytes: Buffer): void {
    this.#outside -= bytes.length
    if (this.#state === 'content') {
      this.#pieces.push(bytes)
      return
    }
    const carried = this.#tail.length
    const searched = carried ? Buffer.concat([Buffer.from(this.#tail, 'latin1'), bytes]) : bytes
    const blankLine = searched.indexOf(BLANK_LINE)
    const taken = blankLine < 0 ? bytes.length : blankLine + BLANK_LINE.length - carried
    if (this.#head.length + taken > MAX_HEAD) {
      this.#fail(`the headers of a part are over ${formatSize(MAX_HEAD)}`)
      return
    }
    this.#head += bytes.toString('latin1', 0, taken)
    if (blankLine < 0) {
      this.#tail = searched.toString('latin1', Math.max(0, searched.length - 3))
      return
    }
    this.#startContent(this.#head.slice(0, -BLANK_LINE.length))
    if (taken < bytes.length) this.#pieces.push(bytes.subarray(taken))
  }

  #onDelimiter(): void {
    this.#outside -= this.#delimiterLength
    if (this.#state === 'head') {
      // A part without content may leave out the blank line.
      if (this.#tail.endsWith('\r\n')) this.#startContent(this.#head.slice(0, -2))
      else this.#fail('the headers of a part do not end in a blank line')
    }
    if (this.#state === 'content') this.#pieces.push(PART_END)
    this.#state = 'head'
  }

  #startContent(head: string): void {
    this.#pieces.push(head)
    this.#state = 'content'
    this.#head = ''
    this.#tail = ''
  }

  /** A piece, not a throw, so that a fault in an earlier part is the one reported. */
  #fail(reason: string): void {
    this.#pieces.push({ fault: broken(reason) })
    this.#state = 'content'
  }
}

export function broken(reason: string, field?: string): Error {
  return malformed(`The multipart body is malformed: ${reason}`, { field })
}
