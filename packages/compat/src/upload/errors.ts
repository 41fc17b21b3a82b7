import { BodyError } from '@bodycap/errors'

const MESSAGES = {
  INVALID_FIELD_NAME: 'Invalid field name',
  LIMIT_FIELD_ARRAY_INDEX: 'Field name array index too large',
  LIMIT_FIELD_COUNT: 'Too many fields',
  LIMIT_FIELD_KEY: 'Field name too long',
  LIMIT_FIELD_NESTING: 'Field name nesting too deep',
  LIMIT_FIELD_VALUE: 'Field value too long',
  LIMIT_FILE_COUNT: 'Too many files',
  LIMIT_FILE_SIZE: 'File too large',
  LIMIT_PART_COUNT: 'Too many parts',
  LIMIT_UNEXPECTED_FILE: 'Unexpected file field',
  MISSING_FIELD_NAME: 'Field name missing',
  STREAM_DESTROYED: 'File stream was destroyed',
}

type UntypedCode =
  'INVALID_FIELD_NAME' | 'LIMIT_FIELD_ARRAY_INDEX' | 'LIMIT_FIELD_NESTING' | 'STREAM_DESTROYED'

/** The codes of `@types/multer` and no more, since apps have tables and switches of just those. */
export type ErrorCode = Exclude<keyof typeof MESSAGES, UntypedCode>

/** A form that breaks a limit, or has a file where none is expected. It has no HTTP status. */
export class MulterError extends Error {
  code: ErrorCode
  /** The form field at fault. */
  declare field?: string | undefined
  /** The `originalname` of the file at fault. */
  declare filename?: string | undefined

  constructor(code: ErrorCode | UntypedCode, field?: string, filename?: string) {
    super()
    this.name = 'MulterError'
    // Assigned, which makes it enumerable: apps answer with `res.json(error)`.
    this.message = MESSAGES[code] ?? `Unknown error: ${code}`
    this.code = code as ErrorCode
    if (field) this.field = field
    if (filename) this.filename = filename
  }
}

/** Adds bodycap's own error, whose message names the setting that was broken. */
export function causedBy(error: MulterError, cause: Error): MulterError {
  return Object.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true })
}

/** From the parser's reasons to the messages that programs written for multer match on. */
const REWORDINGS: [reason: RegExp, message: string][] = [
  [/has no boundary/, 'Multipart: Boundary not found'],
  [/no closing delimiter|is nowhere in it/, 'Unexpected end of form'],
  [/header line|headers of a part/, 'Malformed part header'],
]

/** Rewords a failure of the parser or the client. One that multer does not know stays as it is. */
export function asMulterFailure(error: unknown): unknown {
  if (!(error instanceof BodyError)) return error
  if (error.type === 'request.aborted') return new Error('Request aborted', { cause: error })
  if (error.type !== 'entity.parse.failed') return error
  const message = REWORDINGS.find(([reason]) => reason.test(error.message))?.[1]
  return message ? new Error(message, { cause: error }) : error
}
