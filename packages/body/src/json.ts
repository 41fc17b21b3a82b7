import type { Reader, ReaderOptions } from '@bodycap/core'
import { defineReader, foreignBody, type Reading } from '@bodycap/core/internal'
import { aFunction, type ExpressRequest } from '@bodycap/limits/internal'
import { aSchema, type Schema } from '@bodycap/schema'
import { CHARSET_RULES, type CharsetOptions, declaredCharset } from '@bodycap/text'
import { Bounds } from './bounds'
import { guard } from './guard'
import { decodeJson } from './json-parse'
import { parseOnce } from './reuse'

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

// A string or a Buffer is more likely the work of a text or raw parser.
const isParsedJson = (body: unknown): body is unknown =>
  body !== undefined && typeof body !== 'string' && !Buffer.isBuffer(body)

/** Reads any JSON value into `req.body`, under the `json` limit. */
export function json<T = unknown, Subject = ExpressRequest>(
  options: JsonOptions<T, Subject> = {},
): Reader<T> {
  const { schema, parse: variant } = options ?? {}

  async function read(reading: Reading): Promise<T> {
    const limit = reading.limit('json')
    const bounds = new Bounds(reading.scope.counts, limit.bytes)
    const recheck = (value: unknown) => guard(value, bounds)
    const foreign = foreignBody(reading, limit, isParsedJson)
    if (foreign !== undefined) {
      return parseOnce(reading, { schema, bounds, recheck, parse: () => recheck(foreign) }) as T
    }
    const charset = declaredCharset(reading.contentType)
    const body = await reading.buffer({ limit }, 'json')
    const parse = () => decodeJson(body.text(charset, options), bounds, undefined, variant)
    return parseOnce(reading, { variant, schema, bounds, recheck, parse }) as T
  }

  return defineReader({ name: 'json', types: JSON_TYPES, rules, mustRead: !!schema, read }, options)
}
