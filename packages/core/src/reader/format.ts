import {
  aBoolean,
  aFunction,
  anObject,
  aString,
  type Callback,
  type ExpressRequest,
  type OptionRules,
  parsedLater,
} from '@bodycap/limits'
import type { Data } from '../data'
import type { Earlier } from './earlier'

/** What a custom reader returns to leave the body to whatever comes next. */
export const FORWARD: unique symbol = Symbol.for('bodycap.forward')
export type Forward = typeof FORWARD

type Giving<T> = T | Forward | PromiseLike<T | Forward>

/** What sets one reader apart from the others. Only `read` is needed. */
export interface Format<T, Subject = ExpressRequest, Kept = unknown> {
  /**
   * Gives the value for `req.body`, or `FORWARD` to leave an unopened body to the next handler. An
   * error with a `status` is passed on as it is; any other is a 400 `entity.parse.failed`.
   */
  read: Callback<[data: Data, subject: Subject], Giving<T>>
  /** For errors, traces and diagnostics. Default `'reader'`. */
  name?: string
  /** Readers of one format read a body once. It may go by the media type. Default: `read` itself. */
  format?: string | ((mediaType: string) => string)
  /**
   * In place of `read`, for a body that is already read: holds it to this reader's limits and gives
   * the value. By default that is `earlier.body`, under the `limit` option.
   */
  reuse?: Callback<[earlier: Earlier<Kept>, data: Data, subject: Subject], Giving<T>>
  /** Whether what another library left in `req.body` is of this format, and so goes to `reuse`. */
  isParsed?: (body: unknown) => boolean
  /** Never forward: another type is a 415, and no body a 400. */
  required?: boolean
  /** The value for no body, in place of that 400. */
  empty?: Callback<[data: Data, subject: Subject], T | PromiseLike<T>>
  /** Whether zero bytes of this media type are a body like any other, and so go to `read`. */
  mayBeEmpty?: (mediaType: string) => boolean
  /** With false, it only looks: it runs without a body too, and does not count as a read. */
  consumes?: boolean
  /** Puts the value on `req`, or on Koa's `ctx.request`. By default it becomes `body`. */
  assign?: Callback<[target: Record<string, unknown>, value: NoInfer<T>], void>
  /** With false, an error that has no `status` is passed on as it is, and not as a 400. */
  wrapErrors?: boolean
  /** Further options that the app may give, each as `{ expected, accepts(value) }`. */
  rules?: OptionRules
  /** The schema of its value, for tools that describe a route. */
  schema?: unknown
}

export const FORMAT_RULES = {
  read: aFunction,
  name: aString,
  format: {
    expected: 'a name or a function',
    accepts: (value: unknown) => aString.accepts(value) || aFunction.accepts(value),
  },
  reuse: aFunction,
  isParsed: aFunction,
  required: aBoolean,
  empty: aFunction,
  mayBeEmpty: aFunction,
  consumes: aBoolean,
  assign: aFunction,
  wrapErrors: aBoolean,
  rules: anObject,
  schema: parsedLater,
}
