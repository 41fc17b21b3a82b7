import { inspect } from 'node:util'
import { failure } from './failure'

/** S3's limit on the names and values of an object's metadata together. */
const MOST_BYTES = 2048
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/
// All that would not come back as it went: non-ASCII, `%` itself, the `=?` that starts an
// RFC 2047 word, which some servers decode, and spaces that a header or a signature would fold.
const FRAGILE = /[^ -~]+|%|(?<==)\?|^ | $|(?<= ) /g
const NOT_ATTR_CHARS = /[^\w!#$&+.^`|~-]+/g

function percentEncode(text: string): string {
  return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&')
}

/** Makes metadata fit for headers. `decodeURIComponent` gives each value back. */
export function encodeMetadata(metadata: Readonly<Record<string, string>>): Record<string, string> {
  const encoded = new Map<string, string>()
  for (const [name, value] of Object.entries(metadata)) {
    if (value === undefined) continue
    if (!HEADER_NAME.test(name) || typeof value !== 'string') {
      const message = `The metadata ${inspect(name)} must have a header's name and a string value`
      throw failure('InvalidMetadata', message)
    }
    encoded.set(name.toLowerCase(), value.replace(FRAGILE, percentEncode))
  }
  const { length } = [...encoded].flat().join('')
  if (length > MOST_BYTES) {
    const message = `The metadata is ${length} bytes once encoded, and S3 takes ${MOST_BYTES}`
    throw failure('MetadataTooLarge', message)
  }
  return Object.fromEntries(encoded)
}

/** A `Content-Disposition` that has browsers save the object under `name`, and never render it. */
export function attachment(name: string): string {
  return `attachment; filename*=UTF-8''${name.replace(NOT_ATTR_CHARS, percentEncode)}`
}
