import { createHash, randomBytes } from 'node:crypto'

export const MiB = 2 ** 20

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex')

/** Content of no known kind, in which a part out of place would show. */
export function noise(size) {
  const bytes = randomBytes(size)
  return bytes.fill(1, 0, Math.min(size, 1024))
}

/** A handler for `tempFile()`. */
export async function persistBody({ request }) {
  await request.body.persist()
  return request.body
}

/** A handler for `multipart()`. */
export async function persistFiles({ request }) {
  const files = Object.values(request.files).flat()
  await Promise.all(files.map((file) => file.persist()))
  return files
}
