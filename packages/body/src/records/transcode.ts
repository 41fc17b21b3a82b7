import { TextDecoder } from 'node:util'
import { BodyError } from '@bodycap/errors'
import { byteOrderMark, type Charset, UTF_8 } from '@bodycap/text'

/** In these, the bytes of a character can look like JSON's punctuation. */
const UNSPLITTABLE = /^(utf-32|shift_jis|big5|gb|euc-kr|iso-2022)/
const LONGEST_MARK = 4
const NO_BYTES: Buffer = Buffer.alloc(0)

/** Drops a byte order mark and turns UTF-16 into UTF-8, so that a body can be split by its bytes. */
export class Transcoder {
  /** That of the bytes which it gives. */
  charset: Charset = UTF_8
  /** The first bytes, while they may be part of a mark. */
  #start: Buffer | undefined = NO_BYTES
  #decoder: TextDecoder | undefined

  constructor(
    private readonly declared: Charset,
    private readonly isLossy = false,
  ) {}

  /** Without a chunk, the body has ended. */
  convert(chunk?: Buffer): Buffer {
    const bytes = this.#start ? this.#begin(this.#start, chunk) : (chunk ?? NO_BYTES)
    if (!this.#decoder) return bytes
    try {
      return Buffer.from(this.#decoder.decode(bytes, { stream: chunk !== undefined }))
    } catch {
      throw new BodyError('charset.invalid', `The body is not valid ${this.#decoder.encoding}`)
    }
  }

  #begin(before: Buffer, chunk: Buffer | undefined): Buffer {
    const start = Buffer.concat([before, chunk ?? NO_BYTES])
    const first = start[0] ?? 0
    const isInDoubt = chunk && start.length < LONGEST_MARK && (first === 0 || first >= 0x80)
    this.#start = isInDoubt ? start : undefined
    if (isInDoubt) return NO_BYTES
    const { charset = this.declared, length = 0 } = byteOrderMark(start) ?? {}
    if (UNSPLITTABLE.test(charset.name)) {
      throw new BodyError('charset.unsupported', `Send records in utf-8, not in ${charset.name}`)
    }
    const name = charset.name === 'utf-16' && first === 0 ? 'utf-16be' : charset.name
    if (charset.isWide) this.#decoder = new TextDecoder(name, { fatal: !this.isLossy })
    else this.charset = charset
    return start.subarray(length)
  }
}
