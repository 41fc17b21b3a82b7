import { ByteList } from '@bodycap/core/internal'
import { tooLarge } from '@bodycap/errors'
import type { Limit } from '@bodycap/limits'
import { PADDED_LENGTH, SNIFF_LENGTH } from '@bodycap/peek/internal'
import type { Upload } from '@tus/server'
import type { Rules } from './rules'

/**
 * Follows an upload through one request, and throws the 413 or 415 that ends it. Each step is shown
 * here before it is stored, so that nothing is ever finished that should have been refused.
 */
export class Intake {
  /** The bytes so far. */
  offset: number
  isJudged = false
  #size: number | undefined
  #limit: Limit
  /** Absent once they are judged, or if the store cannot show them. */
  #head: ByteList | undefined
  #wanted = SNIFF_LENGTH

  constructor(
    private readonly upload: Upload,
    head: Buffer | undefined,
    private readonly rules: Rules,
  ) {
    this.offset = upload.offset
    this.#size = upload.size
    this.#limit = rules.largest
    this.#head = head && new ByteList()
    if (head?.length) this.#head?.push(head)
    this.#check()
  }

  get hasEnded(): boolean {
    return this.offset === this.#size
  }

  declare(size: number): void {
    this.#size = size
    this.#check()
  }

  /** Refuses bytes that are announced, without waiting for them. */
  expect(length: number): void {
    const bytes = this.#size ?? this.offset + length
    if (bytes > this.#limit.bytes) throw tooLarge(this.#limit, 'The upload')
  }

  add(chunk: Buffer): void {
    this.offset += chunk.length
    this.#head?.push(chunk)
    this.#check()
  }

  #check(): void {
    if (this.#head) this.#judge(this.#head)
    this.expect(0)
  }

  #judge(bytes: ByteList): void {
    const { hasEnded } = this
    if (bytes.length < this.#wanted && !hasEnded) return
    const head = bytes.take().subarray(0, PADDED_LENGTH)
    if (head.length < PADDED_LENGTH && !hasEnded && this.rules.isOpen(this.upload, head)) {
      this.#wanted = PADDED_LENGTH
      bytes.push(head)
      return
    }
    this.#limit = this.rules.judge(this.upload, head).limit
    this.#head = undefined
    this.isJudged = true
  }
}
