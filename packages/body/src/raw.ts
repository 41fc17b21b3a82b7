import type { Capped, Reader, ReaderOptions } from '@bodycap/core'
import { defineReader, type Reading } from '@bodycap/core/internal'
import { aBoolean, type ExpressRequest } from '@bodycap/limits/internal'
import { type CappedOption, wholeBytes } from './whole-bytes'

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
  const capped = options?.capped ?? false

  async function read(reading: Reading): Promise<unknown> {
    const { value, written, complete } = await wholeBytes(reading, 'raw', capped, Buffer.isBuffer)
    return capped ? { value, written, complete } : value
  }

  const types = ['application/octet-stream']
  return defineReader({ name: 'raw', types, rules: { capped: aBoolean }, read }, options)
}
