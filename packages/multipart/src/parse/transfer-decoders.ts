// Each looks at a byte once and makes nothing for it, so that no input is dearer than another.

export const INVALID = -1

export interface Decoder {
  /** Writes to `output`, which is as long as `chunk`. Gives the length written, or `INVALID`. */
  decode(chunk: Buffer, output: Buffer): number
  /** False in the middle of something that the content may not end in. */
  readonly mayEnd: boolean
}

/** By byte: its place in one of the alphabets, or `INVALID`. */
function valuesOf(...alphabets: string[]): Int8Array {
  const values = new Int8Array(256).fill(INVALID)
  for (const alphabet of alphabets) {
    for (const [value, byte] of Buffer.from(alphabet).entries()) values[byte] = value
  }
  return values
}

const ALPHANUMERIC = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'
const SEXTETS = valuesOf(`${ALPHANUMERIC}+/`, `${ALPHANUMERIC}-_`)
const HEX_DIGITS = valuesOf('0123456789abcdef', '0123456789ABCDEF')
const TAB = 0x09
const LF = 0x0a
const CR = 0x0d
const SPACE = 0x20
const EQUALS = 0x3d

const BETWEEN_PADS = -1

/** `Buffer.from` skips what it cannot read, and stops at padding that encoders leave mid-way. */
export class Base64 implements Decoder {
  /** The place in a group of four, or `BETWEEN_PADS`. */
  #place = 0
  #bits = 0

  get mayEnd(): boolean {
    return this.#place !== 1
  }

  decode(chunk: Buffer, output: Buffer): number {
    let place = this.#place
    let bits = this.#bits
    let length = 0
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at] as number
      const sextet = SEXTETS[byte] as number
      if (sextet >= 0 && place >= 0) {
        bits = ((bits & 0x3f) << 6) | sextet
        if (place > 0) output[length++] = bits >> (6 - 2 * place)
        place = (place + 1) & 3
      } else if (byte === EQUALS && place !== 0 && place !== 1) {
        place = place === 2 ? BETWEEN_PADS : 0
      } else if (byte !== SPACE && byte !== CR && byte !== LF && byte !== TAB) return INVALID
    }
    this.#place = place
    this.#bits = bits
    return length
  }
}

const IN_TEXT = -1
const AFTER_DIGIT = -2
const AFTER_CR = -3
const MOST_BLANKS = 76

export class QuotedPrintable implements Decoder {
  /** One of the states above, or the count of blanks since an equals sign. */
  #state = IN_TEXT
  #digit = 0

  get mayEnd(): boolean {
    return this.#state >= IN_TEXT
  }

  decode(chunk: Buffer, output: Buffer): number {
    let state = this.#state
    let length = 0
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at] as number
      if (state === IN_TEXT) {
        if (byte === EQUALS) state = 0
        else output[length++] = byte
      } else if (state === AFTER_DIGIT) {
        const low = HEX_DIGITS[byte] as number
        if (low < 0) return INVALID
        output[length++] = this.#digit * 16 + low
        state = IN_TEXT
      } else if (byte === LF) state = IN_TEXT
      else if (state === AFTER_CR) return INVALID
      else if (byte === CR) state = AFTER_CR
      else if ((byte === SPACE || byte === TAB) && state < MOST_BLANKS) state++
      else {
        this.#digit = HEX_DIGITS[byte] as number
        if (state > 0 || this.#digit < 0) return INVALID
        state = AFTER_DIGIT
      }
    }
    this.#state = state
    return length
  }
}
