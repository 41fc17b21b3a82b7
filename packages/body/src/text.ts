import { type Capped, type Reader, type ReaderOptions, reader } from '@bodycap/core'
import { aBoolean, type ExpressRequest } from '@bodycap/limits'
import { CHARSET_RULES, type CharsetOptions, decodeDocument, UTF_8 } from '@bodycap/text'
import { type CappedOption, wholeFormat } from './whole'

export interface TextOptions<Subject = ExpressRequest>
  extends ReaderOptions<Subject>,
    CharsetOptions,
    CappedOption {}

const rules = { ...CHARSET_RULES, capped: aBoolean }
const isParsed = (body: unknown) => typeof body === 'string'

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
  const capped = options?.capped
  const format = wholeFormat({
    name: 'text',
    capped,
    read: (data, limit) => data.text(limit, { capped }),
    fromBytes: (bytes, cut) => decodeDocument(bytes, UTF_8, { ...options, cut }),
  })
  return reader({ ...format, type: 'text/*', rules, isParsed }, options)
}
