import { type Reader, type ReaderOptions, reader } from '@bodycap/core'
import { isRecord } from '@bodycap/core/internal'
import type { ExpressRequest } from '@bodycap/limits'
import { aSchema, type Schema } from '@bodycap/schema'
import { type Check, checkBy, documentFormat } from './document'
import { decodeMsgpack } from './msgpack-decode'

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

const rules = { schema: aSchema }

/** Reads a MessagePack value into `req.body`, under the `msgpack` limit. */
export function msgpack<T = unknown, Subject = ExpressRequest>(
  options: MsgpackOptions<T, Subject> = {},
): Reader<T> {
  const schema = options?.schema
  const definition = { name: 'msgpack', type: MSGPACK_TYPES, rules, schema, required: !!schema }
  return reader({ ...definition, ...msgpackFormat(checkBy(schema)) }, options) as Reader<T>
}

export function msgpackFormat(check: Check | undefined) {
  return documentFormat({
    name: 'msgpack',
    check,
    decode: async (data, limit, bounds) => decodeMsgpack((await data.bytes(limit)).value, bounds),
    isParsed: (body) => Array.isArray(body) || isRecord(body),
  })
}
