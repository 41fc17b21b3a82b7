import { ByteList } from '@bodycap/core/internal'
import { malformed } from '@bodycap/errors'
import { formatSize } from '@bodycap/limits'
import { searchDelimiters } from './dicer'
import { MAX_OUTSIDE_PARTS, Margins } from './margins'

/** The longest header block of one part. */
export const MAX_HEAD = 16 * 1024

export const PART_END = Symbol('the end of a part')

/** A part's header block (a byte a character), a piece of its content, its end, or a fault. */
export type Piece = string | Buffer | typeof PART_END | { fault: Error }

const CRLF = Buffer.from('\r\n')
const CR = 0x0d
const LF = 0x0a
const BLANK_LINE = [CR, LF, CR, LF]
const DASH = 0x2d

/** Turns the chunks of a multipart body into pieces, the same wherever the chunks were cut. */
export class Splitter {
  readonly #search: (chunk: Buffer) => void
  readonly #margins: Margins
  readonly #pieces: Piece[] = []
  #state: 'start' | 'preamble' | 'head' | 'content' | 'epilogue' | 'failed' = 'start'
  /** The start of a header block that a chunk has cut. */
  readonly #head = new ByteList()
  #headBytes = 0
  #isAfterDash = false
  /** How many bytes of a blank line `#head` ends in. */
  #matched = 0

  constructor(boundary: string) {
    this.#margins = new Margins(boundary)
    this.#search = searchDelimiters(boundary, {
      onBytes: (chunk, start, end) => this.#onBytes(chunk, start, end),
      onDelimiter: () => this.#onDelimiter(),
    })
  }

  /** How many bytes so far were not content. They stay in memory, as names or to be checked. */
  get framing(): number {
    return this.#headBytes + this.#margins.size
  }

  push(chunk: Buffer): Piece[] {
    const rest = this.#state === 'start' ? this.#margins.skipLeadIn(chunk) : chunk
    if (this.#state === 'start') this.#checkMargins()
    if (this.#state === 'start' && rest.length > 0) {
      this.#state = 'preamble'
      // The first delimiter needs no line break of its own.
      this.#search(CRLF)
    }
    if (rest.length > 0) this.#search(rest)
    // Not kept, or a stalled client's last chunk would be.
    return this.#pieces.splice(0)
  }

  /** Throws unless the body was whole. */
  end(): void {
    if (this.#state === 'start' || this.#state === 'preamble') {
      throw broken('the boundary of its Content-Type is nowhere in it')
    }
    if (this.#state !== 'epilogue') {
      throw broken('it has no closing delimiter. It was cut off, or its lines do not end in CRLF')
    }
    if (this.#margins.epilogueHidesPart()) throw broken('it goes on after its closing delimiter')
  }

  #onBytes(chunk: Buffer, start: number, end: number): void {
    if (this.#state === 'head' && this.#isClose(chunk, start, end)) {
      this.#state = 'epilogue'
      this.#margins.startEpilogue()
    }
    const from = this.#state === 'head' ? this.#addToHead(chunk, start, end) : start
    if (from === end || this.#state === 'failed') return
    const bytes = slice(chunk, from, end)
    if (this.#state === 'content') this.#pieces.push(bytes)
    else {
      this.#margins.add(bytes)
      this.#checkMargins()
    }
  }

  #isClose(chunk: Buffer, start: number, end: number): boolean {
    if (chunk[start] !== DASH) return false
    if (this.#head.length > 0) return this.#head.length === 1 && this.#isAfterDash
    return start + 1 < end && chunk[start + 1] === DASH
  }

  /** Takes bytes up to the blank line, and gives the offset of the rest. */
  #addToHead(chunk: Buffer, start: number, end: number): number {
    let matched = this.#matched
    let at = start
    while (at < end && matched < BLANK_LINE.length) {
      const byte = chunk[at++]
      matched = byte === BLANK_LINE[matched] ? matched + 1 : Number(byte === CR)
    }
    this.#matched = matched
    this.#headBytes += at - start
    if (this.#head.length + at - start > MAX_HEAD) {
      const advice = 'or its lines do not end in CRLF'
      this.#fail(`the headers of a part are over ${formatSize(MAX_HEAD)}, ${advice}`)
    } else if (matched < BLANK_LINE.length) {
      this.#head.push(slice(chunk, start, at))
      this.#isAfterDash = chunk[start] === DASH
    } else {
      const head = this.#takeHead() + chunk.toString('latin1', start, at)
      this.#pieces.push(head.slice(0, -BLANK_LINE.length))
      this.#state = 'content'
    }
    return at
  }

  #takeHead(): string {
    return this.#head.length > 0 ? this.#head.take().toString('latin1') : ''
  }

  #onDelimiter(): void {
    const head = this.#takeHead()
    this.#matched = 0
    if (this.#state === 'content') {
      this.#pieces.push(PART_END)
    } else if (this.#state === 'preamble') {
      if (this.#margins.preambleHidesPart()) this.#fail('its first delimiter does not start a line')
    } else if (this.#state === 'epilogue' || (this.#state === 'head' && isNothing(head))) {
      this.#margins.addDelimiter()
      this.#checkMargins()
    } else if (this.#state === 'head') {
      // A part without content may leave out the blank line.
      if (head.endsWith('\r\n')) this.#pieces.push(head.slice(0, -2), PART_END)
      else this.#fail('the headers of a part do not end in a blank line')
    }
    if (this.#state !== 'epilogue' && this.#state !== 'failed') this.#state = 'head'
  }

  #checkMargins(): void {
    if (!this.#margins.isTooLarge) return
    const most = formatSize(MAX_OUTSIDE_PARTS)
    this.#fail(
      this.#state === 'start' || this.#state === 'preamble'
        ? `its boundary is not in its first ${most}`
        : `it has more than ${most} before and after its parts`,
    )
  }

  /** A piece, not a throw, so that a fault in an earlier part is the one reported. */
  #fail(reason: string): void {
    this.#pieces.push({ fault: broken(reason) })
    this.#state = 'failed'
  }
}

const slice = (chunk: Buffer, start: number, end: number) =>
  end - start === chunk.length ? chunk : chunk.subarray(start, end)

/** No headers and no content, which is how .NET writes a form without parts. */
const isNothing = (head: string) => head === '' || head === '\r\n'

export function broken(reason: string, field?: string): Error {
  return malformed(`The multipart body is malformed: ${reason}`, { field })
}
