import type { Issue } from './issues'
import { clip } from './quote'

const STATUS = {
  'entity.parse.failed': 400,
  'entity.too.deep': 400,
  'charset.invalid': 400,
  'file.unexpected': 400,
  'request.aborted': 400,
  'request.size.invalid': 400,
  'entity.verify.failed': 403,
  'upload.not.found': 404,
  'request.timeout': 408,
  'upload.unfinished': 409,
  'upload.in.use': 409,
  'entity.too.large': 413,
  'parameters.too.many': 413,
  'files.too.many': 413,
  'type.unsupported': 415,
  'charset.unsupported': 415,
  'encoding.unsupported': 415,
  'entity.invalid': 422,
  'stream.not.readable': 500,
  'storage.failed': 500,
  'budget.exceeded': 503,
} as const

export type BodyErrorType = keyof typeof STATUS

export interface BodyErrorDetails {
  limitName?: string
  limit?: number
  field?: string
  issues?: readonly Issue[]
  headers?: Readonly<Record<string, string>>
  cause?: unknown
}

/** In characters. An answer repeats the message, and escaping can make six bytes of each. */
const LONGEST_MESSAGE = 2048
const BRAND = Symbol.for('bodycap.BodyError')

/** Every failure to read a body. Its message names the cause and never holds the body. */
export class BodyError extends Error {
  readonly type: BodyErrorType
  readonly status: number
  readonly statusCode: number
  /** Whether the message is meant for the client: true below 500. */
  readonly expose: boolean
  /** The setting that was broken, such as `json`, `file/pdf`, `files` or `idle`. */
  declare readonly limitName?: string
  /** That setting's value: bytes, a count or milliseconds. */
  declare readonly limit?: number
  /** The form field at fault. */
  declare readonly field?: string
  declare readonly issues?: readonly Issue[]
  /** Headers for the response. The default error handlers of Express and Koa send them. */
  declare readonly headers?: Readonly<Record<string, string>>

  constructor(type: BodyErrorType, message: string, { cause, ...members }: BodyErrorDetails = {}) {
    super(clip(message, LONGEST_MESSAGE), cause === undefined ? undefined : { cause })
    if (!Object.hasOwn(STATUS, type)) throw new TypeError(`BodyError has no type '${type}'`)
    this.type = type
    this.status = STATUS[type]
    this.statusCode = this.status
    this.expose = this.status < 500
    for (const [name, value] of Object.entries(members)) {
      if (value !== undefined) Object.assign(this, { [name]: value })
    }
  }

  static {
    Object.defineProperties(BodyError.prototype, {
      name: { value: 'BodyError', writable: true, configurable: true },
      [BRAND]: { value: true },
    })
  }

  /** Holds across copies of bodycap, as when `bodycap` and `@bodycap/core` are both installed. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (typeof value !== 'object' || value === null) return false
    // biome-ignore lint/complexity/noThisInStatic: a subclass keeps the ordinary test
    return this === BodyError ? BRAND in value : super[Symbol.hasInstance](value)
  }
}
