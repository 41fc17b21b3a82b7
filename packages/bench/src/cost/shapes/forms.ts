// Forms that make the most of one step between their fields and their schema.
import { z } from 'zod'
import {
  asMultipart,
  asUrlencoded,
  compressed,
  type Library,
  listOf,
  MiB,
  msgpackArray,
  type Shape,
} from '../shape'
import { Row } from './ordinary'

type Reader = Shape['reader']

const typed =
  (v: z.ZodType, options = {}): Reader =>
  ({ form }) =>
    form(z.object({ v }), options)
const untyped = ({ urlencoded }: Library) => urlencoded({ indices: 'keys' })

/** As many pairs as the limits admit, or `most`. */
function pairs(reader: Reader, pair: (at: number) => string, most = 10_000): Shape {
  const length = Math.min(most, Math.floor(MiB / (pair(1e6).length + 1)))
  return {
    reader,
    body: (scale) => compressed(asUrlencoded(listOf(length * scale, pair).join('&'))),
  }
}

const partOf = (reader: Reader, item: string, most = 1e6): Shape => ({
  reader,
  body(scale) {
    const content = msgpackArray(Math.min(most, Math.floor(1e6 / item.length)) * scale, item)
    const more = '\r\nContent-Type: application/msgpack'
    return compressed(asMultipart([{ name: 'v', content, more }]))
  },
})

const Boxes = z.object({ a: z.boolean(), b: z.array(z.int()), c: z.int().nullable() })
const Scalars = z.array(z.union([z.boolean(), z.string(), z.int()]))
const Tagged = z.discriminatedUnion('t', [
  z.object({ t: z.literal(1), n: z.int().optional() }),
  z.object({ t: z.literal(2) }),
])

export const FORMS: Record<string, Shape> = {
  'form-untyped-rows': pairs(untyped, (at) => `n${at}${'[][a]'.repeat(63)}=1`, 2700),
  'form-untyped-1023': pairs(untyped, (at) => `n${at}${'[1023]'.repeat(127)}=1`),
  'form-deep-unknown': pairs(typed(z.unknown()), (at) => `v.${at}${'.a'.repeat(126)}=1`, 2700),
  'form-deep-lists': pairs(typed(z.unknown()), (at) => `v.${at}${'[]'.repeat(126)}=1`, 2700),
  'form-deep-union': pairs(typed(z.json()), (at) => `v.${at}${'.0'.repeat(126)}=1`, 2700),
  'form-deep-faults': pairs(
    typed(z.json(), { strict: true }),
    (at) => `v${'.a'.repeat(30)}.${at >> 1}=1`,
  ),
  'form-contextual': pairs(typed(z.array(Row), { contextual: true }), (at) => `v.${at}.id=x`),
  'form-box-gaps': pairs(typed(z.array(z.array(z.boolean()))), (at) => `v.${at}.9000=on`, 900),
  'form-separators': pairs(
    typed(z.array(z.int()), { separators: { v: ',' } }),
    () => `v=${'1,'.repeat(9000)}`,
  ),
  'form-broken-json': pairs(typed(z.array(Row)), () => 'v={'),
  'form-json-text': pairs(typed(z.array(z.array(Row))), () => `v=[${'{},'.repeat(30)}{}]`),
  'form-preprocess': pairs(
    typed(z.array(z.preprocess((n: number) => +n.toFixed(), z.int()))),
    () => 'v=1',
  ),
  'form-part-numbers': partOf(typed(z.array(z.int())), '\x05'),
  'form-part-union': partOf(typed(Scalars), '\xc3'),
  'form-part-tagged': partOf(typed(z.array(Tagged)), '\x81\xa1t\x02'),
  'form-part-empty-rows': partOf(typed(z.array(Row)), '\x80', 340_000),
  'form-part-filled-in': partOf(typed(z.array(Boxes)), '\x80', 85_000),
  'form-part-empty-lists': partOf(typed(z.array(z.array(z.int()))), '\x90', 340_000),
  'form-part-unknown-keys': partOf(typed(z.array(z.object({})), { strict: true }), '\x81\xa1a\x00'),
}
