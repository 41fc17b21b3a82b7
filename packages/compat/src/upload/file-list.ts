import { UNLIMITED } from '../scoped'
import { MulterError } from './errors'
import type { Field, File, Request } from './types'

/** Which files a middleware takes, and how it presents them. */
export interface Selection {
  /** Absent for `any()`. */
  fields?: readonly Field[]
  shape: 'single' | 'list' | 'byField' | 'none'
}

/** Keeps `req.file` and `req.files` in the order of the form, whichever file is stored first. */
export class FileList {
  readonly #req: Request
  readonly #selection: Selection
  readonly #list: File[] = []
  readonly #byField: Record<string, File[]> = Object.create(null)

  constructor(req: Request, selection: Selection) {
    this.#req = req
    this.#selection = selection
    if (selection.shape === 'list') Object.assign(req, { files: this.#list })
    if (selection.shape === 'byField') Object.assign(req, { files: this.#byField })
  }

  /** Gives the file its place, where a filter can count it, or throws if there is none for it. */
  reserve({ fieldname, originalname }: File): File {
    const siblings = this.#byField[fieldname] ?? []
    if (siblings.length >= this.#mostIn(fieldname)) {
      throw new MulterError('LIMIT_UNEXPECTED_FILE', fieldname, originalname)
    }
    const entry = { fieldname } as File
    this.#byField[fieldname] = siblings
    siblings.push(entry)
    this.#list.push(entry)
    return entry
  }

  release(entry: File): void {
    const siblings = this.#byField[entry.fieldname] ?? []
    for (const list of [siblings, this.#list]) {
      const index = list.lastIndexOf(entry)
      if (index >= 0) list.splice(index, 1)
    }
    if (siblings.length === 0) delete this.#byField[entry.fieldname]
  }

  fill(entry: File, stored: File): void {
    Object.assign(entry, stored)
    if (this.#selection.shape === 'single') this.#req.file = entry
  }

  #mostIn(fieldname: string): number {
    const { fields } = this.#selection
    if (!fields) return UNLIMITED
    const field = fields.findLast(({ name }) => String(name) === fieldname)
    if (!field) return 0
    return typeof field.maxCount === 'number' ? field.maxCount : UNLIMITED
  }
}
