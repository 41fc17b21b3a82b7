import { type Capped, type Reader, type ReaderOptions, reader } from '@bodycap/core'
import { aBoolean, type ExpressRequest } from '@bodycap/limits'
import { type CappedOption, wholeFormat } from './whole'

export interface RawOptions<Subject = ExpressRequest>
  extends ReaderOptions<Subject>,
    CappedOption {}

/** Reads an `application/octet-stream` body into `req.body` as a Buffer, under the `raw` limit. */
export function raw<Subject = ExpressRequest>(
  options?: RawOptions<Subject> & { capped?: false },
): Reader<Buffer>
export function raw<Subject = ExpressRequest>(
  options: RawOptions<Subject> & { capped: true },
): Reader<Capped<Buffer>>
export function raw<Subject = ExpressRequest>(
  options?: RawOptions<Subject>,
): Reader<Buffer | Capped<Buffer>>
export function raw<Subject>(options: RawOptions<Subject> = {}): Reader<never, unknown> {
  const capped = options?.capped
  const format = wholeFormat({
    name: 'raw',
    capped,
    read: (data, limit) => data.bytes(limit, { capped }),
    fromBytes: (bytes) => bytes,
  })
  const type = 'application/octet-stream'
  return reader(
    { ...format, type, rules: { capped: aBoolean }, isParsed: Buffer.isBuffer },
    options,
  )
}
