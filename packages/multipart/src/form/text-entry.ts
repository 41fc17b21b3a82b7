import { type Charset, UTF_8 } from '@bodycap/text'
import { decodeField } from './decode-field'
import type { FormPart } from './form-part'

const HAS_HIGH_BYTE = /[\x80-\xff]/

/** A text field, which waits to be decoded until the form has ended. */
export class TextEntry {
  readonly as = 'text'
  text = ''
  /** A byte a character: a copy that keeps no chunk of the socket alive, and is often the text. */
  readonly #sent: string
  #isDecoded = false
  #early: { charset: Charset; text?: string } | undefined

  constructor(
    readonly part: FormPart,
    bytes: Buffer,
  ) {
    this.#sent = bytes.toString('latin1')
  }

  get bytes(): Buffer {
    return Buffer.from(this.#sent, 'latin1')
  }

  /** The first reader's text stands for later ones. */
  decode(formCharset: Charset, options: { lossy?: boolean }): void {
    if (!this.#isDecoded) this.text = this.#textIn(formCharset, options)
    this.#isDecoded = true
  }

  /** Its text before the form has ended, unless that needs a charset which is yet to be named. */
  early(charset: Charset, options: { lossy?: boolean }): string | undefined {
    if (this.#isDecoded) return this.text
    if (this.#early?.charset === charset) return this.#early.text
    this.#early = { charset }
    try {
      this.#early.text = this.#textIn(charset, options)
    } catch {
      // If no `_charset_` field follows, `decode` reports it.
    }
    return this.#early.text
  }

  #textIn(formCharset: Charset, options: { lossy?: boolean }): string {
    const isPlain = formCharset === UTF_8 && !this.part.declaredType
    if (isPlain && !HAS_HIGH_BYTE.test(this.#sent)) return this.#sent
    return decodeField(this.part, this.bytes, formCharset, options)
  }
}
