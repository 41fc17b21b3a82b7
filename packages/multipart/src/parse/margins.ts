import { ByteList } from '@bodycap/core/internal'

/** The most bytes before the first part and after the last, together. */
export const MAX_OUTSIDE_PARTS = 16 * 1024

/** A UTF-8 byte order mark and white space, which text writers put before the first delimiter. */
const LEAD_IN = new Set(Buffer.from('\ufeff \t\r\n'))

/** What lies outside the parts. It is thrown away, so it must be small and hide no part. */
export class Margins {
  size = 0
  readonly #dashBoundary: string
  readonly #bytes = new ByteList()

  constructor(boundary: string) {
    this.#dashBoundary = `--${boundary}`
  }

  get isTooLarge(): boolean {
    return this.size > MAX_OUTSIDE_PARTS
  }

  /** Takes the lead-in off the start of the body, and gives the rest. */
  skipLeadIn(chunk: Buffer): Buffer {
    const start = chunk.findIndex((byte) => !LEAD_IN.has(byte))
    const length = start < 0 ? chunk.length : start
    this.size += length
    return chunk.subarray(length)
  }

  add(bytes: Buffer): void {
    this.size += bytes.length
    if (!this.isTooLarge) this.#bytes.push(Buffer.from(bytes))
  }

  addDelimiter(): void {
    this.add(Buffer.from(`\r\n${this.#dashBoundary}`))
  }

  /** Whether the preamble has a delimiter that was missed for want of a CRLF before it. */
  preambleHidesPart(): boolean {
    const text = this.#takeText()
    return ['\r\n', '\n'].some((end) => text.includes(this.#dashBoundary + end))
  }

  startEpilogue(): void {
    this.#bytes.takeChunks()
  }

  /** Whether the body went on after its close. To repeat only the close does no harm. */
  epilogueHidesPart(): boolean {
    const stretches = this.#takeText().split(`\r\n${this.#dashBoundary}`)
    return stretches.length > 1 && stretches.some((stretch) => /[^\s-]/.test(stretch))
  }

  #takeText(): string {
    return this.#bytes.length > 0 ? this.#bytes.take().toString('latin1') : ''
  }
}
