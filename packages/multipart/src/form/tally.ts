import type { Sink } from '@bodycap/core/internal'
import { tooLarge, tooMany } from '@bodycap/errors'
import { fieldLimit, fieldTooLarge } from '@bodycap/fields/internal'
import type { Limit, Scope } from '@bodycap/limits/internal'
import type { PartHead } from '../parse/part-head'
import { broken } from '../parse/splitter'

/** A part of `multipart/form-data`, which always has a name. */
export type FormPart = PartHead & { field: string }

export function asFormPart(part: PartHead): FormPart {
  if (part.field === undefined) throw broken('a part has no name in its Content-Disposition')
  return part as FormPart
}

/** A file input that was left alone sends an empty name and no bytes. That is no part at all. */
export function unlessUntouched(part: PartHead, open: () => Sink): Sink {
  if (part.rawName !== '') return open()
  let sink: Sink | undefined
  return {
    write(chunk) {
      sink ??= open()
      return sink.write(chunk)
    },
    end: () => sink?.end(),
  }
}

/** Holds the parts of one body to `counts` and to the limits on text. */
export class Tally {
  readonly #scope: Scope
  readonly #textLimit: Limit
  readonly #counts = { fields: 0, files: 0 }
  #textBytes = 0

  constructor(scope: Scope) {
    this.#scope = scope
    this.#textLimit = scope.limit('form')
  }

  count(kind: 'fields' | 'files'): void {
    const most = this.#scope.counts[kind]
    if (++this.#counts[kind] > most) throw tooMany(kind, most)
  }

  /** Gives a function to call with the length of each chunk of one text field. */
  textMeter(field: string, limit = fieldLimit(this.#scope, field)): (bytes: number) => void {
    const total = this.#textLimit
    // Whichever is reached first is the one reported, however the bytes are cut into chunks.
    const isOwnLower = limit && limit.bytes <= total.bytes - this.#textBytes
    let size = 0
    return (bytes) => {
      size += bytes
      this.#textBytes += bytes
      if (isOwnLower && size > limit.bytes) throw fieldTooLarge(limit, field)
      if (this.#textBytes > total.bytes) throw tooLarge(total, 'The text of the form', field)
    }
  }
}
