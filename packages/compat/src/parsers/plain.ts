import { defineParser, type Format, type Parser } from './define-parser'
import type { Options, OptionsText } from './options'

export const RAW: Format = { name: 'raw', type: 'application/octet-stream' }
export const TEXT: Format = { name: 'text', type: 'text/plain', parse: (body) => body }

/** Reads `application/octet-stream` into `req.body`, as a Buffer. */
export const raw = (options?: Options): Parser => defineParser(RAW, options)

/** Reads `text/plain` into `req.body`, as a string. */
export const text = (options?: OptionsText): Parser => defineParser(TEXT, options)
