// The largest bodies that people really send. The dearest of them is the unit of cost.
import { z } from 'zod'
import {
  asJson,
  asMsgpack,
  asMultipart,
  asUrlencoded,
  type Library,
  listOf,
  msgpackArray,
  type Shape,
} from '../shape'

export const Row = z.object({
  id: z.int(),
  name: z.string(),
  mail: z.email(),
  price: z.number(),
  active: z.boolean(),
})
export const formOfRows = ({ form }: Library) => form(z.object({ rows: z.array(Row) }))
export const JSON_PART = '\r\nContent-Type: application/json'

const rows = (length: number) =>
  listOf(length, (id) => ({
    id,
    name: `No ${id}`,
    mail: `m${id}@example.com`,
    price: (id % 9999) / 4,
    active: true,
  }))

const cells = (length: number) =>
  rows(length).flatMap((row, index) =>
    Object.entries(row).map(([key, value]) => ({
      name: `rows[${index}][${key}]`,
      content: String(value),
    })),
  )

export const ORDINARY: Record<string, Shape> = {
  'json-rows': {
    reader: ({ json }) => json({ schema: z.array(Row) }),
    body: (scale) => asJson(JSON.stringify(rows(11_000 * scale))),
  },
  'json-numbers': {
    reader: ({ json }) => json({ schema: z.array(z.int()) }),
    body: (scale) => asJson(JSON.stringify(listOf(340_000 * scale, (at) => 99 - (at % 90)))),
  },
  'json-points': {
    reader: ({ json }) => json(),
    body: (scale) => asJson(JSON.stringify(listOf(100_000 * scale, (at) => [at % 997, at % 773]))),
  },
  'msgpack-numbers': {
    reader: ({ msgpack }) => msgpack(),
    body: (scale) => asMsgpack(msgpackArray(1_000_000 * scale, '\x05')),
  },
  'urlencoded-rows': {
    reader: formOfRows,
    body(scale) {
      const pairs = cells(2000 * scale).map(({ name, content }): [string, string] => [
        name,
        content,
      ])
      return asUrlencoded(String(new URLSearchParams(pairs)))
    },
  },
  'urlencoded-ids': {
    reader: ({ form }) => form(z.object({ qty: z.record(z.string(), z.int()) })),
    body: (scale) => asUrlencoded(listOf(10_000 * scale, (at) => `qty[${at * 7}]=1`).join('&')),
  },
  'multipart-rows': { reader: formOfRows, body: (scale) => asMultipart(cells(2000 * scale)) },
  'multipart-json-part': {
    reader: formOfRows,
    body: (scale) =>
      asMultipart([
        { name: 'rows', content: JSON.stringify(rows(11_000 * scale)), more: JSON_PART },
      ]),
  },
}
