export const BYTE = {
  lineFeed: 0x0a,
  carriageReturn: 0x0d,
  quote: 0x22,
  comma: 0x2c,
  colon: 0x3a,
  openList: 0x5b,
  backslash: 0x5c,
  closeList: 0x5d,
  openObject: 0x7b,
  closeObject: 0x7d,
} as const

const { lineFeed, carriageReturn, quote, comma, colon, backslash } = BYTE
const { openList, closeList, openObject, closeObject } = BYTE

export const isSpace = (byte: number): boolean =>
  byte === 0x20 || byte === lineFeed || byte === carriageReturn || byte === 0x09

/**
 * Finds where a JSON value ends, across chunks. It checks nothing, which is left to `JSON.parse`,
 * but it ends a value at the first sign that a line broke off, so that the next is not taken in.
 */
export class ValueEnd {
  /** Those inside all values so far. Each stands for one more item or member. */
  commas = 0
  #depth = 0
  #isInText = false
  #isEscaped = false
  /** The last byte that was neither space nor inside a text. */
  #last: number = comma

  /** Gives the offset just past the value and is ready for the next, or gives -1 if it goes on. */
  find(chunk: Buffer, start: number): number {
    for (let at = start; at < chunk.length; at++) {
      if (this.#isInText) {
        at = this.#passText(chunk, at)
        if (at === chunk.length) break
        if (this.#depth === 0 || chunk[at] === lineFeed) return this.#endAt(at + 1)
        continue
      }
      const byte = chunk[at] as number
      if (byte === quote) {
        this.#isInText = true
      } else if (byte === openObject || byte === openList) {
        const last = this.#last
        if (last !== comma && last !== colon && last !== openList) return this.#endAt(at + 1)
        this.#depth++
      } else if (byte === closeObject || byte === closeList) {
        if (this.#depth <= 1) return this.#endAt(at + this.#depth)
        this.#depth--
      } else if (byte === comma || isSpace(byte)) {
        if (this.#depth === 0) return this.#endAt(at)
        if (byte !== comma) continue
        this.commas++
      }
      this.#last = byte
    }
    return -1
  }

  /** Gives the offset of the quote or line feed that ends the text, or else the chunk's length. */
  #passText(chunk: Buffer, start: number): number {
    let at = this.#isEscaped ? start + 1 : start
    for (; at < chunk.length; at++) {
      const byte = chunk[at]
      if (byte === quote || byte === lineFeed) break
      if (byte === backslash) at++
    }
    this.#isEscaped = at > chunk.length
    this.#isInText = at >= chunk.length
    return Math.min(at, chunk.length)
  }

  #endAt(end: number): number {
    this.#depth = 0
    this.#last = comma
    return end
  }
}
