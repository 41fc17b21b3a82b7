import { defineParser, type Parser } from './define-parser'
import type { Options, OptionsText } from './options'

/** Reads `application/octet-stream` into `req.body`, as a Buffer. */
export function raw(options?: Options): Parser {
  return defineParser({ name: 'raw', type: 'application/octet-stream' }, options)
}

/** Reads `text/plain` into `req.body`, as a string. */
export function text(options?: OptionsText): Parser {
  return defineParser({ name: 'text', type: 'text/plain', parse: (body) => body }, options)
}
