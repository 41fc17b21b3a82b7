import type { ServerResponse } from 'node:http'
import {
  aBoolean,
  aFunction,
  type Callback,
  type ExpressRequest,
  parsedLater,
  parseSize,
  rule,
  type Settings,
  type Size,
} from '@bodycap/limits'
import { type Layer, SETTING_RULES, toLayer } from '@bodycap/limits/internal'

export interface Progress {
  /** Bytes so far, as they came over the wire. */
  received: number
  /** The declared length, if there is one. */
  total: number | undefined
}

/** Options of anything that reads a body. `Subject` is the request, or `ctx` on Koa. */
export interface StreamOptions<Subject = ExpressRequest> extends Settings {
  /** The limit on the whole body, in place of the named one. More is a 413 `entity.too.large`. */
  limit?: Size
  /** Undo a `Content-Encoding`. Default true; with false, one is a 415 `encoding.unsupported`. */
  inflate?: boolean
  /** Keep the exact inflated bytes in `req.rawBody`. The body is then buffered. */
  keepRaw?: boolean
  /**
   * Sees the inflated bytes before they are parsed; the body is then buffered. Throwing, rejecting
   * or returning `false` is a 403 `entity.verify.failed`.
   */
  verify?: Callback<[subject: Subject, res: ServerResponse, bytes: Buffer], unknown>
  /** Gives a signal that calls the read off, as a 400 `request.aborted`. */
  signal?: Callback<[subject: Subject], AbortSignal | undefined>
  /** Called as each chunk arrives. */
  onProgress?: Callback<[progress: Progress, subject: Subject], void>
}

/** Options of all readers. */
export interface ReaderOptions<Subject = ExpressRequest> extends StreamOptions<Subject> {
  /** The bodies to read: a media type or pattern, a list of them, or a test of the request. */
  type?: string | readonly string[] | Callback<[subject: Subject], unknown>
}

export const STREAM_RULES = {
  ...SETTING_RULES,
  limit: parsedLater,
  inflate: aBoolean,
  keepRaw: aBoolean,
  verify: aFunction,
  signal: aFunction,
  onProgress: aFunction,
}

export const READER_RULES = {
  ...STREAM_RULES,
  type: rule(
    'a media type, a list of them or a function',
    (value) => typeof value === 'string' || typeof value === 'function' || Array.isArray(value),
  ),
}

/** A reader's options, worked out when its middleware is made. */
export interface Plan {
  name: string
  options: StreamOptions<unknown>
  layer: Layer | undefined
  limit: number | undefined
  /** False for a handler's own use of the stream, which has no result. */
  parses: boolean
}

export function makePlan<Subject>(
  name: string,
  options: StreamOptions<Subject> = {},
  parses = true,
): Plan {
  const hasSettings = Object.keys(SETTING_RULES).some((key) => key in options)
  return {
    name,
    parses,
    options: { ...options },
    layer: hasSettings ? toLayer(options, `${name}({ limits })`) : undefined,
    limit: options.limit === undefined ? undefined : parseSize(options.limit, `${name}({ limit })`),
  }
}
