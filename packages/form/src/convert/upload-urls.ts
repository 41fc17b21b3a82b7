import { BodyError, type BodyErrorType, tooMany } from '@bodycap/errors'
import type { TempFile } from '@bodycap/files'
import { rehash } from '@bodycap/files/internal'
import { type ExpressRequest, rule } from '@bodycap/limits'
import { fieldPath } from '@bodycap/schema/internal'
import { Parsed, type SentField } from '../sent/sent'
import { typesOf } from '../shape/file-rules'
import { type FileVariant, type Shape, variantsAt, withItems } from '../shape/shape'
import { REPEATED } from './problems'
import { keysOf, type Place, type Problem, type Report, refuse } from './report'
import { checkFile } from './single'

interface Taking {
  field: string
  hash?: string
  /** The types that the schema lists for the field. */
  prefer?: string[]
}

/** Files that were sent ahead of their form, such as those of `resumable()` in `bodycap/tus`. */
export interface UploadSource<Subject = ExpressRequest> {
  /** Looks a URL up, and lends its file to the request. An `upload.*` error becomes an issue. */
  take(url: string, subject: Subject, options: Taking): Promise<TempFile>
}

export const anUploadSource = rule(
  'the result of resumable()',
  (value) => typeof (value as UploadSource | null)?.take === 'function',
)

const takenBy = new WeakMap<object, { source: object; url: string; file: TempFile }[]>()

/** An upload is lent to a request, so all of that request's readers get the one file. */
export async function takeOnce(
  source: UploadSource<unknown>,
  url: string,
  subject: object,
  options: Taking,
): Promise<TempFile> {
  const taken = takenBy.get(subject) ?? []
  takenBy.set(subject, taken)
  const earlier = taken.find((one) => one.source === source && one.url === url)?.file
  if (earlier && options.hash) await rehash(earlier, options.hash)
  if (earlier) return earlier
  const file = await source.take(url, subject, options)
  taken.push({ source, url, file })
  return file
}

const CODES: Partial<Record<BodyErrorType, string>> = {
  'upload.not.found': 'unknown_upload',
  'upload.unfinished': 'unfinished_upload',
  'upload.in.use': 'upload_in_use',
  'type.unsupported': 'wrong_file_type',
}

/** The text that counts among a field's repeats. A file input that was left blank does not. */
export function urlIn(repeats: readonly SentField[]): string | undefined {
  const sent = repeats.findLast(({ value }) => value !== '')?.value
  const value = sent instanceof Parsed ? sent.value : sent
  return typeof value === 'string' ? value : undefined
}

/** For `onFile`: the text fields up to the one that holds `url`. */
export function textBefore(url: string, fields: readonly SentField[]): Record<string, string> {
  const text = Object.create(null)
  for (const { name, value } of fields) {
    if (value === url) break
    if (typeof value === 'string') text[name] = value
  }
  return text
}

/** Gives nothing for a file that the app skips. */
export type TakeUpload = (url: string, options: Taking) => Promise<TempFile | undefined>

/** The URLs in one form's file fields. Converting meets them, and runs again once they are known. */
export class UploadUrls {
  readonly pending: Promise<unknown>[] = []
  readonly #found = new Map<string, { file?: TempFile | null; problem?: Problem }>()

  constructor(
    private readonly shape: Shape,
    private readonly most: number,
    private readonly take: TakeUpload,
  ) {}

  /** The file at `url`, `undefined` if it is skipped, or `null` if there is none or none yet. */
  fileAt(url: string, variant: FileVariant, place: Place): unknown {
    if (!this.#found.has(url)) this.#lookUp(url, keysOf(place.path))
    const { file, problem } = this.#found.get(url) ?? {}
    if (problem) return refuse(place, problem, 'overrules')
    if (file !== null) place.report.uploads.push([file, place.path])
    if (file !== undefined) place.report.filled++
    return file && checkFile(file, variant, place)
  }

  #lookUp(url: string, keys: (string | number)[]): void {
    if (this.#found.size >= this.most) throw tooMany('files', this.most)
    this.#found.set(url, { file: null })
    const types = typesOf(withItems(variantsAt(this.shape, keys.map(String))))
    const prefer = types.length > 0 ? types : undefined
    const looking = this.take(url, { field: fieldPath(keys), prefer }).then(
      (file) => this.#found.set(url, { file }),
      (error) => this.#found.set(url, { problem: problemOf(error) }),
    )
    // Converting may throw before this is awaited.
    looking.catch(() => {})
    this.pending.push(looking)
  }
}

function problemOf(error: unknown): Problem {
  const code = error instanceof BodyError && CODES[error.type]
  if (!code) throw error
  return { code, message: error.message }
}

/** An upload fills one field, or the handler would store it twice. */
export function refuseRepeatedUploads(report: Report): void {
  const seen = new Set<unknown>()
  for (const [file, path] of report.uploads) {
    if (file && seen.has(file)) report.note({ path, problem: REPEATED, role: 'overrules' })
    seen.add(file)
  }
}
