import { charsetOf } from '../charsets'
import { UNLIMITED } from '../scoped'
import type { File, Request, StorageEngine } from './types'

/** All are inclusive. One that is not set is taken from the scoped setting named with it. */
export interface UploadLimits {
  /** Bytes in one file (`file`, `file/<ext>`). Default: no limit. `LIMIT_FILE_SIZE`. */
  fileSize?: number | undefined
  /** Files (`counts.files`). Default: no limit. `LIMIT_FILE_COUNT`. */
  files?: number | undefined
  /** Bytes in one text field (`form`, `form/<field>`). Default 1 MiB. `LIMIT_FIELD_VALUE`. */
  fieldSize?: number | undefined
  /** Text fields (`counts.fields`). Default: no limit. `LIMIT_FIELD_COUNT`. */
  fields?: number | undefined
  /** Files and text fields together. Default: no limit. `LIMIT_PART_COUNT`. */
  parts?: number | undefined
  /** The length of a field's name. Default: no limit. `LIMIT_FIELD_KEY`. */
  fieldNameSize?: number | undefined
  /** Brackets in a field's name (`counts.depth`). Default: no limit. `LIMIT_FIELD_NESTING`. */
  fieldNestingDepth?: number | undefined
  /** The highest index in a field's name. Default: no limit. `LIMIT_FIELD_ARRAY_INDEX`. */
  fieldArrayIndexLimit?: number | undefined
  /** Has no effect, as in multer. The headers of a part are limited to 16 KiB. */
  headerPairs?: number | undefined
}

export interface FileFilterCallback {
  (error: Error): void
  (error: null, acceptFile: boolean): void
}

/** As in multer, unknown options are ignored. */
export interface Options {
  /** Where files go. Default: `dest`, or failing that memory. */
  storage?: StorageEngine | undefined
  /** Short for `storage: diskStorage({ destination })`. */
  dest?: string | undefined
  /** From JavaScript, this may also be a function of the request. */
  limits?: UploadLimits | undefined
  /** Keep the client's folders in `originalname`. Default false. */
  preservePath?: boolean | undefined
  /** The charset of names that declare none. Default `'latin1'`; browsers send `'utf8'`. */
  defParamCharset?: string | undefined
  /** The charset of text fields that declare none. Default `'utf8'`. */
  defCharset?: string | undefined
  /** The `highWaterMark` of `file.stream`, in bytes. Default: Node's. */
  fileHwm?: number | undefined
  /** Accepts a file, skips it, or fails the request. Reading waits for its answer. */
  fileFilter?(req: Request, file: File, callback: FileFilterCallback): void
}

export function checkOptions(options: Options): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('Expected object for argument options')
  }
  if (typeof options.limits !== 'function') checkLimits(options.limits)
  for (const name of ['defCharset', 'defParamCharset'] as const) {
    const label = options[name]
    if (label && !charsetOf(label)) throw new TypeError(`Expected ${name} to be a known charset`)
  }
}

/** The `limits` option for one request. */
export function limitsFor(req: Request, { limits }: Options): UploadLimits {
  if (typeof limits !== 'function') return limits ?? {}
  return checkLimits((limits as (req: Request) => UploadLimits | undefined)(req))
}

function checkLimits(limits: UploadLimits | undefined): UploadLimits {
  for (const [name, value] of Object.entries(limits ?? {})) {
    const most = value ?? UNLIMITED
    if (most === UNLIMITED || (Number.isInteger(most) && most >= 0)) continue
    throw new TypeError(`Expected limits.${name} to be a non-negative integer or Infinity`)
  }
  return limits ?? {}
}
