import type { Reader, ReaderOptions } from '@bodycap/core'
import { defineReader, foreignBody, isRecord, type Reading } from '@bodycap/core/internal'
import type { ExpressRequest } from '@bodycap/limits/internal'
import { aSchema, type Schema } from '@bodycap/schema'
import { Bounds } from './bounds'
import { guard } from './guard'
import { decodeMsgpack } from './msgpack-decode'
import { parseOnce } from './reuse'

export interface MsgpackOptions<T = unknown, Subject = ExpressRequest>
  extends ReaderOptions<Subject> {
  /** A Standard Schema. A body that does not fit is a 422, and the reader no longer forwards. */
  schema?: Schema<T>
}

export const MSGPACK_TYPES = [
  'application/msgpack',
  'application/x-msgpack',
  'application/vnd.msgpack',
]

const isDecoded = (body: unknown): body is object => Array.isArray(body) || isRecord(body)

/** Reads a MessagePack value into `req.body`, under the `msgpack` limit. */
export function msgpack<T = unknown, Subject = ExpressRequest>(
  options: MsgpackOptions<T, Subject> = {},
): Reader<T> {
  const schema = options?.schema

  async function read(reading: Reading): Promise<T> {
    const limit = reading.limit('msgpack')
    const bounds = new Bounds(reading.scope.counts, limit.bytes)
    const recheck = (value: unknown) => guard(value, bounds)
    const foreign = foreignBody(reading, limit, isDecoded)
    if (foreign)
      return parseOnce(reading, { schema, bounds, recheck, parse: () => recheck(foreign) }) as T
    const { bytes } = await reading.buffer({ limit }, 'msgpack')
    return parseOnce(reading, {
      schema,
      bounds,
      recheck,
      parse: () => decodeMsgpack(bytes, bounds),
    }) as T
  }

  const rules = { schema: aSchema }
  return defineReader(
    { name: 'msgpack', types: MSGPACK_TYPES, rules, mustRead: !!schema, read },
    options,
  )
}
