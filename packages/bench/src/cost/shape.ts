import { brotliCompressSync, constants } from 'node:zlib'
import type * as bodycap from 'bodycap'

/** `bodycap` or `bodycap/koa`, whose readers take the same options. */
export type Library = typeof bodycap

export interface Body {
  type: string
  bytes: Buffer
  /** Compress it, as a client would that wants to pay little for what it costs the server. */
  brotli?: boolean
  /** Send it in HTTP chunks of this many bytes. */
  chunkSize?: number
  query?: string
}

/** A kind of body, and the route that it is sent to. */
export interface Shape {
  reader(library: Library): unknown
  /** At a `scale` of 1 it is within the default limits, and at 10 within ten times those. */
  body(scale: number): Body
  /** The reader is a drop-in, which only Express can run. */
  isDropIn?: boolean
  /** Its cost is held to a multiple of this middleware's, and not to that of ordinary bodies. */
  peer?: { reader(): unknown; most: number }
}

export const KiB = 1024
export const MiB = 1024 * KiB

/** Text stands for a byte a character. */
type Piece = string | Buffer

export const join = (pieces: Piece[]): Buffer =>
  Buffer.concat(pieces.map((one) => (typeof one === 'string' ? Buffer.from(one, 'latin1') : one)))

export const listOf = <T>(length: number, item: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => item(index))

/** As many whole repeats of `unit` as fit in `size` bytes. */
export const fill = (size: number, unit: string): Buffer =>
  Buffer.alloc(size - (size % unit.length), unit, 'latin1')

const typed = (type: string) => (content: Piece) => ({ type, bytes: join([content]) })
export const asJson = typed('application/json')
export const asMsgpack = typed('application/msgpack')
export const asUrlencoded = typed('application/x-www-form-urlencoded')
export const asText = (charset: string, content: Piece) =>
  typed(`text/plain; charset=${charset}`)(content)

export interface Part {
  name: string
  content: Piece
  /** Goes after the name: more parameters, then more header lines. */
  more?: string
}

export function asMultipart(parts: Part[], boundary = 'X'): Body {
  const pieces = parts.flatMap(({ name, content, more = '' }) => [
    `--${boundary}\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n`,
    content,
    '\r\n',
  ])
  const bytes = join([...pieces, `--${boundary}--\r\n`])
  return { type: `multipart/form-data; boundary=${boundary}`, bytes }
}

export const jsonArray = (length: number, item: string) => `[${Array(length).fill(item)}]`

export function msgpackArray(length: number, item: string): Buffer {
  const header = Buffer.alloc(5, 0xdd)
  header.writeUInt32BE(length, 1)
  return join([header, fill(length * item.length, item)])
}

export const compressed = (body: Body): Body => ({ ...body, brotli: true })

/** The bytes that follow the request's headers. */
export function onTheWire({ bytes, brotli, chunkSize }: Body): Buffer {
  const params = { [constants.BROTLI_PARAM_QUALITY]: 4 }
  const content = brotli ? brotliCompressSync(bytes, { params }) : bytes
  if (!chunkSize) return content
  const frames = listOf(Math.ceil(content.length / chunkSize), (index) => {
    const chunk = content.toString('latin1', index * chunkSize, (index + 1) * chunkSize)
    return `${chunk.length.toString(16)}\r\n${chunk}\r\n`
  })
  return join([frames.join(''), '0\r\n\r\n'])
}
