export const BOUNDARY = 'B'
export const FORM_DATA = `multipart/form-data; boundary=${BOUNDARY}`

export const field = (name, content) => ({
  headers: [`Content-Disposition: form-data; name="${name}"`],
  content,
})

export const file = (name, filename, content, type) => ({
  headers: [
    `Content-Disposition: form-data; name="${name}"; filename="${filename}"`,
    ...(type ? [`Content-Type: ${type}`] : []),
  ],
  content,
})

/** `{ type, body }` for `send`, from parts of the shape `{ headers, content }`. */
export function formOf(...parts) {
  const pieces = parts.flatMap(({ headers, content }) => [
    `--${BOUNDARY}\r\n`,
    ...headers.flatMap((header) => [header, '\r\n']),
    '\r\n',
    content,
    '\r\n',
  ])
  const body = Buffer.concat([...pieces, `--${BOUNDARY}--\r\n`].map((piece) => Buffer.from(piece)))
  return { type: FORM_DATA, body }
}

const startingWith =
  (signature) =>
  (size = 64) => {
    const bytes = Buffer.alloc(size, 1)
    bytes.write(signature, 'latin1')
    return bytes
  }

export const png = startingWith('\x89PNG\r\n\x1a\n')
export const pdf = startingWith('%PDF-1.7\n')
export const jpeg = startingWith('\xff\xd8\xff\xe0')
export const zip = startingWith('PK\x03\x04')
