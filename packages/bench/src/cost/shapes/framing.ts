// Bodies in HTTP chunks of one byte. Node's own work for each is most of the cost, so they are
// measured against the peers.
import bodyParser from 'body-parser'
import multer from 'multer'
import {
  asJson,
  asMultipart,
  asUrlencoded,
  type Body,
  fill,
  KiB,
  listOf,
  type Shape,
} from '../shape'

const MOST = 1.5
const SIZE = 512 * KiB

const byteByByte = (body: Body): Body => ({ ...body, chunkSize: 1 })

const form = (body: (scale: number) => Body): Shape => ({
  reader: ({ multipart }) => multipart(),
  body: (scale) => byteByByte(body(scale)),
  peer: { reader: () => multer({ limits: { fieldSize: 1e9 } }).any(), most: MOST },
})

const onePart = (unit: string, more?: string) =>
  form((scale) => asMultipart([{ name: 'a', content: fill(SIZE * scale, unit), more }]))

export const FRAMING: Record<string, Shape> = {
  'chunks-json': {
    reader: ({ json }) => json(),
    body: (scale) => byteByByte(asJson(`["${'a'.repeat(SIZE * scale)}"]`)),
    peer: { reader: () => bodyParser.json({ limit: '1gb' }), most: MOST },
  },
  'chunks-urlencoded': {
    reader: ({ urlencoded }) => urlencoded(),
    body: (scale) => byteByByte(asUrlencoded(`a=${'a'.repeat(SIZE * scale)}`)),
    peer: { reader: () => bodyParser.urlencoded({ limit: '1gb' }), most: MOST },
  },
  'chunks-field': onePart('a'),
  'chunks-file': onePart('a', '; filename="a"'),
  'chunks-near-delimiters': onePart('\r\n--', '; filename="a"'),
  'chunks-base64': onePart('QUJD', '; filename="a"\r\nContent-Transfer-Encoding: base64'),
  'chunks-heads': form((scale) => {
    const more = `\r\nX-Note: ${'a'.repeat(8 * KiB)}`
    return asMultipart(listOf(64 * scale, (at) => ({ name: `a${at}`, content: '1', more })))
  }),
}
