import { malformed } from '@bodycap/errors'
import type { HeaderValue } from '@bodycap/text'

const BOUNDARY = /^[ -~]{1,200}$/

export function boundaryOf({ params, fault }: HeaderValue): string {
  if (fault) throw malformed(`The Content-Type is malformed: ${fault}`)
  const boundary = params.get('boundary')
  if (!boundary) {
    throw malformed(
      'The multipart Content-Type has no boundary. Let the client set that header itself',
    )
  }
  if (BOUNDARY.test(boundary)) return boundary
  throw malformed('The multipart boundary must be 1 to 200 ASCII characters')
}
