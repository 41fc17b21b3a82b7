import { type BodyError, tooLarge, tooMany } from '@bodycap/errors'
import { fieldLimit, fieldTooLarge } from '@bodycap/fields/internal'
import type { Limit, Scope } from '@bodycap/limits'

/** Holds the parts of one body to `counts` and to the limits on text. */
export class Tally {
  readonly #textLimit: Limit
  readonly #counts = { fields: 0, files: 0 }
  #textBytes = 0

  constructor(
    private readonly scope: Scope,
    private readonly dropsOversize = false,
  ) {
    this.#textLimit = scope.limit('form')
  }

  count(kind: 'fields' | 'files'): void {
    const most = this.scope.counts[kind]
    if (++this.#counts[kind] > most) throw tooMany(kind, most)
  }

  /**
   * Gives a function to call with the length of each chunk of one text field. Over a limit, that
   * throws; or it gives the error, if the limit is the field's own and such fields are dropped.
   */
  textMeter(field: string): (bytes: number) => BodyError | undefined {
    const limit = fieldLimit(this.scope, field)
    const total = this.#textLimit
    // Whichever is reached first is the one reported, however the bytes are cut into chunks.
    const isOwnLower = limit && limit.bytes <= total.bytes - this.#textBytes
    let size = 0
    return (bytes) => {
      size += bytes
      this.#textBytes += bytes
      if (isOwnLower && size > limit.bytes) {
        if (!this.dropsOversize) throw fieldTooLarge(limit, field)
        this.#textBytes -= size
        return fieldTooLarge(limit, field)
      }
      if (this.#textBytes > total.bytes) throw tooLarge(total, 'The text of the form', field)
      return undefined
    }
  }
}
