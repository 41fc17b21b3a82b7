import type { Data } from '@bodycap/core'
import { BodyError, quote } from '@bodycap/errors'
import { CHARSET_FIELD } from '@bodycap/fields/internal'
import {
  type Charset,
  type CharsetOptions,
  charsetNamed,
  declaredCharset,
  fallbackCharset,
} from '@bodycap/text'

const LATIN_1 = charsetNamed('latin1')

/** The charset of one form: the request's, else that of its `_charset_` field, else the default. */
export class FormCharset {
  #declared: Charset | undefined
  readonly #fallback: Charset
  /** Names that were not UTF-8, and came before any word of what they are. */
  readonly #guesses: { bytes: Buffer; text: string | undefined }[] = []
  readonly #guessing: Charset

  constructor(data: Data, options: CharsetOptions) {
    this.#declared = declaredCharset(data.type)
    this.#fallback = fallbackCharset(options)
    this.#guessing = { name: this.#fallback.name, decode: (bytes) => this.#guess(bytes) }
  }

  get ofText(): Charset {
    return this.#declared ?? this.#fallback
  }

  /** For a name that is not UTF-8. */
  get ofNames(): Charset {
    return this.#declared ?? this.#guessing
  }

  /**
   * Takes the value of a `_charset_` field. A name has by then chosen its part's limits and gone to
   * the store, so one that was misread can only be refused.
   */
  declare(label: string): void {
    if (this.#declared || !label) return
    const charset = charsetNamed(label, CHARSET_FIELD)
    this.#declared = charset
    if (this.#guesses.every(({ bytes, text }) => decodeName(bytes, charset) === text)) return
    throw new BodyError(
      'charset.invalid',
      `A field or file name in ${quote(label)} comes before the ${CHARSET_FIELD} field that says ` +
        'so. Put that field first in the form, or set defaultCharset',
      { field: CHARSET_FIELD },
    )
  }

  #guess(bytes: Buffer): string | undefined {
    const text = decodeName(bytes, this.#fallback)
    this.#guesses.push({ bytes, text })
    return text
  }
}

function decodeName(bytes: Buffer, charset: Charset): string | undefined {
  return (charset.isWide ? undefined : charset.decode(bytes, {})) ?? LATIN_1.decode(bytes, {})
}
