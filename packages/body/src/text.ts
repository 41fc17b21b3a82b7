import type { Capped, Reader, ReaderOptions } from '@bodycap/core'
import { defineReader, type Reading } from '@bodycap/core/internal'
import { aBoolean, type ExpressRequest } from '@bodycap/limits/internal'
import {
  CHARSET_RULES,
  type CharsetOptions,
  declaredCharset,
  decodeDocument,
  UTF_8,
} from '@bodycap/text'
import { parseOnce } from './reuse'
import { type CappedOption, wholeBytes } from './whole-bytes'

export interface TextOptions<Subject = ExpressRequest>
  extends ReaderOptions<Subject>,
    CharsetOptions,
    CappedOption {}

const rules = { ...CHARSET_RULES, capped: aBoolean }
const isString = (body: unknown) => typeof body === 'string'

/** Reads a `text/*` body into `req.body` as a string, under the `text` limit. */
export function text<Subject = ExpressRequest>(
  options?: TextOptions<Subject> & { capped?: false },
): Reader<string>
export function text<Subject = ExpressRequest>(
  options: TextOptions<Subject> & { capped: true },
): Reader<Capped<string>>
export function text<Subject = ExpressRequest>(
  options?: TextOptions<Subject>,
): Reader<string | Capped<string>>
export function text<Subject>(options: TextOptions<Subject> = {}): Reader<never, unknown> {
  const capped = options?.capped ?? false

  async function read(reading: Reading): Promise<unknown> {
    const declared = declaredCharset(reading.contentType)
    const {
      value: bytes,
      isForeign,
      ...extent
    } = await wholeBytes(reading, 'text', capped, isString)
    const parse = () => {
      const settings = { ...options, cut: !extent.complete }
      const value = decodeDocument(bytes, isForeign ? UTF_8 : declared, settings)
      return capped ? { value, ...extent } : value
    }
    return parseOnce(reading, { variant: capped && bytes.length, parse })
  }

  return defineReader({ name: 'text', types: ['text/*'], rules, read }, options)
}
