import { type Reader, type ReaderOptions, reader } from '@bodycap/core'
import { aFunction, type ExpressRequest } from '@bodycap/limits'
import { aSchema, type Schema } from '@bodycap/schema'
import { CHARSET_RULES, type CharsetOptions } from '@bodycap/text'
import { type Check, checkBy, documentFormat } from './document'
import { decodeJson } from './json-parse'

export interface JsonOptions<T = unknown, Subject = ExpressRequest>
  extends ReaderOptions<Subject>,
    CharsetOptions {
  /** A Standard Schema. A body that does not fit is a 422, and the reader no longer forwards. */
  schema?: Schema<T>
  /** Used in place of `JSON.parse`. What it throws becomes a 400 `entity.parse.failed`. */
  parse?: (text: string) => unknown
}

export const JSON_TYPES = ['application/json', '*/*+json']
const rules = { ...CHARSET_RULES, schema: aSchema, parse: aFunction }

/** A string or a Buffer is more likely the work of a text or raw parser. */
export const isParsedJson = (body: unknown): boolean =>
  body !== undefined && typeof body !== 'string' && !Buffer.isBuffer(body)

/** Reads any JSON value into `req.body`, under the `json` limit. */
export function json<T = unknown, Subject = ExpressRequest>(
  options: JsonOptions<T, Subject> = {},
): Reader<T> {
  const { schema, parse } = options ?? {}
  const definition = { name: 'json', type: JSON_TYPES, rules, schema, required: !!schema }
  return reader({ ...definition, ...jsonFormat(checkBy(schema), parse) }, options) as Reader<T>
}

export function jsonFormat(check: Check | undefined, parse?: JsonOptions['parse']) {
  return documentFormat({
    name: 'json',
    check,
    parser: parse,
    decode: async (data, limit, bounds) =>
      decodeJson((await data.text(limit)).value, bounds, undefined, parse),
    isParsed: isParsedJson,
  })
}
