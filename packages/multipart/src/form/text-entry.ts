import { type Charset, UTF_8 } from '@bodycap/text'
import { decodeField } from './decode-field'
import type { FormPart } from './tally'

const HAS_HIGH_BYTE = /[\x80-\xff]/

/** A text field, which waits to be decoded until the form has ended. */
export class TextEntry {
  readonly as = 'text'
  text = ''
  /** A byte a character: a copy that keeps no chunk of the socket alive, and is often the text. */
  readonly #sent: string

  constructor(
    readonly part: FormPart,
    bytes: Buffer,
  ) {
    this.#sent = bytes.toString('latin1')
  }

  get bytes(): Buffer {
    return Buffer.from(this.#sent, 'latin1')
  }

  decode(formCharset: Charset, options: { lossy?: boolean }): void {
    const isPlain = formCharset === UTF_8 && !this.part.declaredType
    if (isPlain && !HAS_HIGH_BYTE.test(this.#sent)) this.text = this.#sent
    else this.text = decodeField(this.part, this.bytes, formCharset, options)
  }
}
