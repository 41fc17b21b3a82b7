import { isUtf8 } from 'node:buffer'
import { BodyError, malformed, quote } from '@bodycap/errors'

/** Up to this length, ASCII is faster to spell here than to hand to Node. */
const SHORT_TEXT = 12

/** A place in MessagePack bytes. No read goes past their end. */
export class Cursor {
  #at = 0
  readonly #view: DataView

  constructor(
    private readonly bytes: Buffer,
    readonly field: string | undefined,
  ) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  }

  get left(): number {
    return this.bytes.length - this.#at
  }

  /** An unsigned integer of 1, 2 or 4 bytes. */
  unsigned(width: number): number {
    const at = this.#pass(width)
    if (width === 1) return this.#view.getUint8(at)
    return width === 2 ? this.#view.getUint16(at) : this.#view.getUint32(at)
  }

  /** A `bigint` only if a number would lose digits. */
  integer(width: number, isSigned: boolean): number | bigint {
    if (width < 8)
      return isSigned ? this.bytes.readIntBE(this.#pass(width), width) : this.unsigned(width)
    const at = this.#pass(width)
    const whole = isSigned ? this.#view.getBigInt64(at) : this.#view.getBigUint64(at)
    return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole
  }

  float(width: 4 | 8): number {
    const at = this.#pass(width)
    return width === 4 ? this.#view.getFloat32(at) : this.#view.getFloat64(at)
  }

  binary(length: number): Buffer {
    return this.bytes.subarray(this.#pass(length), this.#at)
  }

  text(length: number): string {
    const start = this.#pass(length)
    const text =
      (length <= SHORT_TEXT ? this.#ascii(start) : undefined) ??
      this.bytes.toString('utf8', start, this.#at)
    if (!text.includes('\ufffd') || isUtf8(this.bytes.subarray(start, this.#at))) return text
    const message = `${this.#what} has text that is not valid utf-8, at byte ${start}`
    throw new BodyError('charset.invalid', message, { field: this.field })
  }

  end(): void {
    if (this.left > 0) throw this.broken(`it goes on after its value, at byte ${this.#at}`)
  }

  broken(reason: string): BodyError {
    return malformed(`${this.#what} is not valid MessagePack: ${reason}`, { field: this.field })
  }

  get #what(): string {
    return this.field === undefined ? 'The body' : `The field ${quote(this.field)}`
  }

  /** Moves on, and gives where it was. */
  #pass(length: number): number {
    if (length > this.left) throw this.broken('it ends early')
    this.#at += length
    return this.#at - length
  }

  #ascii(start: number): string | undefined {
    let text = ''
    for (let at = start; at < this.#at; at++) {
      const byte = this.bytes[at] as number
      if (byte >= 0x80) return undefined
      text += String.fromCharCode(byte)
    }
    return text
  }
}
