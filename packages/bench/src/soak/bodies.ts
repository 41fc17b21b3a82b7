import { createHash } from 'node:crypto'
import { gzipSync } from 'node:zlib'

export interface Body {
  headers: Record<string, string>
  bytes: Buffer
  /** What a server that read it correctly answers. */
  digest: string
}

const inForm = (disposition: string) => (content: string) =>
  `--B\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${content}\r\n--B--\r\n`
const asJson = (content: string) => JSON.stringify({ content })
const FORM_DATA = 'multipart/form-data; boundary=B'

const FORMATS = [
  { type: 'application/json', encode: asJson },
  { type: 'application/json', encode: asJson, gzip: true },
  { type: 'application/x-www-form-urlencoded', encode: (content: string) => `content=${content}` },
  { type: FORM_DATA, encode: inForm('name="content"') },
  { type: FORM_DATA, encode: inForm('name="content"; filename="a.bin"') },
  { type: FORM_DATA, encode: inForm('name="content"; filename="a.bin"'), gzip: true },
  { type: 'video/x-raw', encode: (content: string) => content },
]

/** One body in each format, for requests that are not meant to succeed and so may share it. */
export function sharedBodies(size: number): (id: number) => Body {
  const bodies = FORMATS.map((_, index) => bodyOf(index, size))
  return (id) => bodies[id % bodies.length] as Body
}

/** The body of request number `id`: `size` bytes of its own content, in one of the formats. */
export function bodyOf(id: number, size: number): Body {
  const { type, encode, gzip } = FORMATS[id % FORMATS.length] as (typeof FORMATS)[number]
  const content = Buffer.alloc(size, `${id}-`).toString()
  const bytes = Buffer.from(encode(content))
  return {
    headers: { 'Content-Type': type, ...(gzip && { 'Content-Encoding': 'gzip' }) },
    // Stored, not squeezed, so that half of the bytes are half of the content.
    bytes: gzip ? gzipSync(bytes, { level: 0 }) : bytes,
    digest: createHash('sha256').update(content).digest('hex'),
  }
}
