import type { IncomingMessage } from 'node:http'
// Errors with the names, messages and members that programs written for body-parser match on.
import { STATUS_CODES } from 'node:http'
import type { BodyErrorType } from '@bodycap/core'
import { declaredLength, type Turn } from '@bodycap/core/internal'
import { BodyError } from '@bodycap/errors'

type Members = Record<string, unknown>

/** `cause` is bodycap's own error, whose message says which setting to change. */
function refusal(type: BodyErrorType, message: string, members?: Members, cause?: BodyError) {
  const error = new BodyError(type, message, { cause })
  const name = `${STATUS_CODES[error.status]?.replace(/ |Error$/g, '')}Error`
  Object.defineProperty(error, 'name', { value: name, writable: true, configurable: true })
  return Object.assign(error, members)
}

export function unsupportedCharset(charset: string): BodyError {
  const message = `unsupported charset "${charset.toUpperCase()}"`
  return refusal('charset.unsupported', message, { charset })
}

export function unsupportedEncoding(encoding: string, mayInflate: boolean): BodyError {
  const message = mayInflate
    ? `unsupported content encoding "${encoding}"`
    : 'content encoding unsupported'
  return refusal('encoding.unsupported', message, { encoding })
}

export const tooManyParameters = () => refusal('parameters.too.many', 'too many parameters')

export const tooDeepForQs = () =>
  refusal('entity.too.deep', 'The input exceeded the depth', {
    type: 'querystring.parse.rangeError',
  })

/** Makes an HTTP error of whatever was thrown. Its own status and `type` win. */
export function withStatus(thrown: unknown, fallback: number, type?: string, body?: unknown) {
  const isObject = typeof thrown === 'object' && thrown !== null
  const error = (isObject ? thrown : new Error(String(thrown))) as Members
  const own = error.status || error.statusCode
  const status = typeof own === 'number' && own >= 400 && own < 600 ? own : fallback
  const members = type && { body, type: error.type || type }
  // Not `Object.assign`, which throws on a frozen error or one with a getter for `status`.
  const all = { expose: status < 500, statusCode: status, status, ...members }
  for (const [name, value] of Object.entries(all)) Reflect.set(error, name, value)
  return error
}

/** Rewords a failure to get the bytes. One that body-parser does not know stays as it is. */
export function asReadError(error: unknown, { body }: Turn): unknown {
  if (!(error instanceof BodyError)) return error
  const { headers } = body.host
  const received = body.state.is === 'unread' ? 0 : body.state.size
  const isCompressed = (headers['content-encoding'] || 'identity').toLowerCase() !== 'identity'
  const length = isCompressed ? undefined : declaredLength(headers)
  const declared = { expected: length ?? null, length: length ?? null }
  const reworded = (message: string, members: Members) =>
    refusal(error.type, message, members, error)

  switch (error.type) {
    case 'entity.too.large': {
      const { limit = 0 } = error
      const isDeclared = length !== undefined && length > limit
      const sizes = isDeclared ? declared : { received: limit + 1 }
      return reworded('request entity too large', { ...sizes, limit })
    }
    case 'request.aborted':
      return reworded('request aborted', { code: 'ECONNABORTED', ...declared, received })
    case 'request.size.invalid':
      return reworded('request size did not match content length', { ...declared, received })
    case 'stream.not.readable':
      return (body.host.req as IncomingMessage).readableEncoding
        ? reworded('stream encoding should not be set', { type: 'stream.encoding.set' })
        : reworded('stream is not readable', {})
    case 'entity.parse.failed':
      // zlib's own error, with its `code`.
      return error.cause ? withStatus(error.cause, 400) : error
    default:
      return error
  }
}
