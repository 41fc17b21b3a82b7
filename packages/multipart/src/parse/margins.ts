/** The most bytes before the first part and after the last, together. */
export const MAX_OUTSIDE_PARTS = 16 * 1024

/** A UTF-8 byte order mark and white space, which text writers put before the first delimiter. */
const LEAD_IN = new Set(Buffer.from('\ufeff \t\r\n'))

/** What lies outside the parts. It is thrown away, so it must be small and hide no part. */
export class Margins {
  readonly #dashBoundary: string
  #size = 0
  #text = ''

  constructor(boundary: string) {
    this.#dashBoundary = `--${boundary}`
  }

  get isTooLarge(): boolean {
    return this.#size > MAX_OUTSIDE_PARTS
  }

  /** Takes the lead-in off the start of the body, and gives the rest. */
  skipLeadIn(chunk: Buffer): Buffer {
    const start = chunk.findIndex((byte) => !LEAD_IN.has(byte))
    const length = start < 0 ? chunk.length : start
    this.#size += length
    return chunk.subarray(length)
  }

  add(bytes: Buffer): void {
    this.#size += bytes.length
    if (!this.isTooLarge) this.#text += bytes.toString('latin1')
  }

  addDelimiter(): void {
    this.add(Buffer.from(`\r\n${this.#dashBoundary}`))
  }

  /** Whether the text so far has a delimiter that was missed for want of a CRLF before it. */
  get preambleHidesPart(): boolean {
    return ['\r\n', '\n'].some((end) => this.#text.includes(this.#dashBoundary + end))
  }

  startEpilogue(): void {
    this.#text = ''
  }

  /** Whether the body went on after its close. To repeat only the close does no harm. */
  get epilogueHidesPart(): boolean {
    const stretches = this.#text.split(`\r\n${this.#dashBoundary}`)
    return stretches.length > 1 && stretches.some((stretch) => /[^\s-]/.test(stretch))
  }
}
