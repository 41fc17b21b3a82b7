// Few bytes that stand for many values, or for many faults.
import { z } from 'zod'
import {
  asJson,
  asMsgpack,
  asMultipart,
  asUrlencoded,
  compressed,
  jsonArray,
  type Library,
  listOf,
  msgpackArray,
  type Shape,
} from '../shape'
import { formOfRows, JSON_PART, Row } from './ordinary'

const MSGPACK_PART = '\r\nContent-Type: application/msgpack'
const Records = z.array(z.record(z.string(), z.int()))
const formOfRecords = ({ form }: Library) => form(z.object({ rows: Records }))

const inPart = (content: string | Buffer, more: string) =>
  compressed(asMultipart([{ name: 'rows', content, more }]))

const jsonOf = (length: number, item: string, schema?: z.ZodType): Shape => ({
  reader: ({ json }) => (schema ? json({ schema }) : json()),
  body: (scale) => compressed(asJson(jsonArray(length * scale, item))),
})

const msgpackOf = (item: string): Shape => ({
  reader: ({ msgpack }) => msgpack(),
  body: (scale) => compressed(asMsgpack(msgpackArray(Math.floor(1e6 / item.length) * scale, item))),
})

const pairs = (reader: Shape['reader'], length: number, pair: (at: number) => string): Shape => ({
  reader,
  body: (scale) => compressed(asUrlencoded(listOf(length * scale, pair).join('&'))),
})

const untyped = ({ urlencoded }: Library) => urlencoded()

export const VALUES: Record<string, Shape> = {
  'json-empty-rows': jsonOf(340_000, '{}', z.array(Row)),
  'json-wrong-items': jsonOf(500_000, '0', z.array(Row)),
  'json-blank-texts': jsonOf(340_000, '""', z.array(z.string().trim().min(3).email())),
  'json-empty-objects': jsonOf(340_000, '{}'),
  'json-deep-arrays': jsonOf(4000, `${'['.repeat(127)}${']'.repeat(127)}`),
  'json-key-1023': jsonOf(90_000, '{"1023":0}', Records),
  'json-part-empty-rows': {
    reader: formOfRows,
    body: (scale) => inPart(jsonArray(340_000 * scale, '{}'), JSON_PART),
  },
  'json-part-key-1023': {
    reader: formOfRecords,
    body: (scale) => inPart(jsonArray(90_000 * scale, '{"1023":0}'), JSON_PART),
  },
  'msgpack-part-empty-rows': {
    reader: formOfRows,
    body: (scale) => inPart(msgpackArray(1e6 * scale, '\x80'), MSGPACK_PART),
  },
  'msgpack-key-1023': msgpackOf('\x81\xcd\x03\xff\x00'),
  'msgpack-empty-strings': msgpackOf('\xa0'),
  'msgpack-empty-maps': msgpackOf('\x80'),
  'msgpack-empty-binaries': msgpackOf('\xc4\x00'),
  'msgpack-timestamps': msgpackOf('\xd6\xff\x00\x00\x00\x01'),
  'urlencoded-deep-lists': pairs(untyped, 3900, (at) => `n${at}${'[]'.repeat(127)}=1`),
  'urlencoded-deep-keys': pairs(untyped, 2600, (at) => `n${at}${'[a]'.repeat(127)}=1`),
  'urlencoded-key-1023': pairs(formOfRecords, 10_000, (at) => `rows[${at}][1023]=1`),
  'urlencoded-faults': pairs(formOfRows, 10_000, (at) => `rows[${at}][id]=no`),
  'multipart-deep-lists': {
    reader: ({ multipart }) => multipart(),
    body(scale) {
      const part = (at: number) => ({ name: `n${at}${'[]'.repeat(127)}`, content: '1' })
      return compressed(asMultipart(listOf(10_000 * scale, part)))
    },
  },
  'query-faults': {
    reader: ({ query }) => query(z.object({ r: z.array(Row) })),
    body: (scale) => ({
      ...asUrlencoded(''),
      query: listOf(1100 * scale, (at) => `r[${at}][id]=x`).join('&'),
    }),
  },
}
