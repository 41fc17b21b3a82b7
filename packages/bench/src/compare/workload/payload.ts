import { createCipheriv } from 'node:crypto'

export const KiB = 1024
export const MiB = 1024 * KiB

/** Bytes in pieces, so that a large body can repeat one buffer. */
export type Bytes = readonly Buffer[]

/** A request body, and what a server must make of it. */
export interface Payload {
  contentType: string
  body: Bytes
  value: unknown
  files: Bytes[]
}

export const FILE_FIELD = 'documents'
const BOUNDARY = '----WebKitFormBoundaryq7Zk3vR0bXw2LmN9'

export const sizeOf = (bytes: Bytes) => bytes.reduce((sum, piece) => sum + piece.length, 0)

/** Starts like a PDF and goes on like compressed data. One seed always gives the same bytes. */
export function pdf(size: number, seed = 0): Buffer {
  const cipher = createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16))
  const bytes = cipher.update(Buffer.alloc(size))
  bytes.write('%PDF-1.7\n')
  return bytes
}

export const jpeg = (size: number) => pdf(size).fill('\xff\xd8\xff\xe0', 0, 4, 'latin1')

const SCAN = { ext: 'pdf', type: 'application/pdf' }
export const PHOTO = { ext: 'jpg', type: 'image/jpeg' }

export function asJson(value: unknown): Payload {
  const body = [Buffer.from(JSON.stringify(value))]
  return { contentType: 'application/json', body, value, files: [] }
}

export function asUrlencoded(value: object): Payload {
  const body = [Buffer.from(new URLSearchParams(fieldsOf(value)).toString())]
  return { contentType: 'application/x-www-form-urlencoded', body, value, files: [] }
}

export function asMultipart(value: object, files: Bytes[] = [], { ext, type } = SCAN): Payload {
  const start = `--${BOUNDARY}\r\nContent-Disposition: form-data; name=`
  const texts = fieldsOf(value).map(([name, text]) => `${start}"${name}"\r\n\r\n${text}\r\n`)
  const fileParts = files.flatMap((file, index) => [
    Buffer.from(`${start}"${FILE_FIELD}"; filename="scan-${index}.${ext}"\r\n`),
    Buffer.from(`Content-Type: ${type}\r\n\r\n`),
    ...file,
    Buffer.from('\r\n'),
  ])
  const body = [Buffer.from(texts.join('')), ...fileParts, Buffer.from(`--${BOUNDARY}--\r\n`)]
  return { contentType: `multipart/form-data; boundary=${BOUNDARY}`, body, value, files }
}

/** Spells a tree as form fields, such as `lines[0][sku]`. */
function fieldsOf(tree: object, parent?: string): [string, string][] {
  return Object.entries(tree).flatMap(([key, value]) => {
    const name = parent ? `${parent}[${key}]` : key
    return typeof value === 'object' ? fieldsOf(value, name) : [[name, String(value)]]
  })
}
