// The parsers as body-parser 1 has them, and so Express 4.
import { parse as parseFlat } from 'node:querystring'
import { defineParser, type Parser, type Version } from './define-parser'
import { jsonFormat, type OptionsJson } from './json'
import type { Options, OptionsText } from './options'
import { RAW, TEXT } from './plain'
import { type OptionsUrlencoded, urlencodedFormat } from './urlencoded'

export type Json = Omit<OptionsJson, 'defaultCharset'>

export interface Urlencoded extends Options, Pick<OptionsUrlencoded, 'parameterLimit' | 'depth'> {
  /** Nest names such as `a[b][0]`. Default true. */
  extended?: boolean | undefined
}

/** `_body` tells the parsers further on that the body is taken, even if reading it fails. */
const VERSION_1: Version = {
  encodings: ['gzip', 'deflate'],
  isTaken: (req) => Boolean(req._body),
  prepare(req) {
    req.body ||= {}
  },
  take(req) {
    req._body = true
  },
}

/** An options object may inherit its members, which a spread would lose. */
const changed = <T extends object>(options: T | undefined, changes: object): T =>
  Object.setPrototypeOf(changes, options ?? null)

/** Parses `application/json` into `req.body`. */
export function json(options?: Json): Parser {
  return defineParser(jsonFormat(options), changed(options, { defaultCharset: 'utf-8' }), VERSION_1)
}

/** Reads `application/octet-stream` into `req.body`, as a Buffer. */
export const raw = (options?: Options): Parser => defineParser(RAW, options, VERSION_1)

/** Reads `text/plain` into `req.body`, as a string. */
export const text = (options?: OptionsText): Parser => defineParser(TEXT, options, VERSION_1)

/** Parses `application/x-www-form-urlencoded` into `req.body`. */
export function urlencoded(options?: Urlencoded): Parser {
  const { extended, parameterLimit, depth } = options ?? {}
  const format = urlencodedFormat(
    { extended: extended !== false, parameterLimit, depth },
    extended === false ? (form) => parseFlat(form, '&', '=', { maxKeys: 0 }) : undefined,
  )
  const inUtf8 = { ...format, allows: (charset: string) => charset === 'utf-8' }
  return defineParser(inUtf8, changed(options, { defaultCharset: 'utf-8' }), VERSION_1)
}

export function jsonOrUrlencoded(options?: Json & Urlencoded): Parser {
  const anyType = changed(options, { type: undefined })
  const [first, second] = [json(anyType), urlencoded(anyType)]
  return function bodyParser(req, res, next) {
    first(req, res, (error) => (error ? next(error) : second(req, res, next)))
  }
}
