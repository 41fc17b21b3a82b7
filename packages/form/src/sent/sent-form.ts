import { Bounds } from '@bodycap/body/internal'
import { tooMany } from '@bodycap/errors'
import { type Field, fieldLimit, NameGuard } from '@bodycap/fields/internal'
import type { Scope } from '@bodycap/limits'
import type { UploadUrls } from '../convert/upload-urls'
import type { Names } from './names'
import { Oversize, type SentField } from './sent'

/** The fields of one request, and what they may still add to its counts. */
export class SentForm {
  readonly fields: SentField[] = []
  /** Whether any of its files is in a store of the app's. */
  hasStandIns = false
  /** Set if a file field may hold a URL. */
  uploads: UploadUrls | undefined
  readonly #guard: NameGuard
  #unsent = 0

  constructor(
    private readonly names: Names,
    readonly scope: Scope,
    private readonly options: { newlines?: string; oversize?: string },
    readonly bounds = new Bounds(scope.counts, scope.limit('form').bytes),
  ) {
    this.#guard = new NameGuard(scope)
  }

  /** The keys of a client's name, which may be refused. */
  admit(name: string): string[] {
    return this.#guard.admit(name, this.names.keysOf(name, this.#guard.maxDepth + 1))
  }

  add(field: SentField): void {
    if (this.options.newlines === 'lf' && typeof field.value === 'string') {
      field.value = field.value.replaceAll('\r\n', '\n')
    }
    this.fields.push(field)
  }

  addPairs(pairs: readonly Field[]): this {
    for (const [name, text, isBare] of pairs) {
      const limit = this.options.oversize === 'issue' && fieldLimit(this.scope, name)
      const value =
        limit && Buffer.byteLength(text) > limit.bytes ? new Oversize(limit.bytes) : text
      this.add({ name, keys: this.admit(name), value, sentAs: isBare ? 'bare' : undefined })
    }
    return this
  }

  /** Counts what converting makes, against the same `counts.objects` as documents. */
  countObjects(objects: number): void {
    for (let left = objects; left > 0; left--) this.bounds.countObject()
  }

  /** Counts items that came with no field of their own: gaps, and pieces of separated text. */
  countUnsent(items: number): void {
    const most = this.scope.counts.fields
    this.#unsent += items
    if (this.fields.length + this.#unsent > most) throw tooMany('fields', most)
  }
}
