import { formatSize, type Limit } from '@bodycap/limits'
import { BodyError, type BodyErrorDetails } from './body-error'
import { quote } from './quote'

/** `what` starts the sentence: "The body", or `The file in "avatar"`. */
export function tooLarge(limit: Limit, what = 'The body', field?: string): BodyError {
  const { name, bytes, origin } = limit
  const named = name ? `the '${name}' limit` : 'the limit'
  const advice = origin
    ? `, set by ${origin}`
    : ` (the default). Raise it with limits({ '${name}': … })`
  const message = `${what} is over ${named} of ${formatSize(bytes)}${advice}`
  return new BodyError('entity.too.large', message, { limitName: name, limit: bytes, field })
}

export function checkSize(size: number, limit: Limit): void {
  if (size > limit.bytes) throw tooLarge(limit)
}

export function tooMany(limitName: 'fields' | 'files', limit: number): BodyError {
  return new BodyError(
    limitName === 'files' ? 'files.too.many' : 'parameters.too.many',
    `The form has more than ${limit} ${limitName}. Raise counts.${limitName} to allow more`,
    { limitName, limit },
  )
}

export function tooManyObjects(limit: number, field?: string): BodyError {
  return new BodyError(
    'parameters.too.many',
    `The body counts as more than ${limit} objects and arrays. Raise counts.objects to allow more`,
    { limitName: 'objects', limit, field },
  )
}

export function tooManyRecords(limit: number): BodyError {
  const message = `The body has more than ${limit} records. Raise counts.records to allow more`
  return new BodyError('parameters.too.many', message, { limitName: 'records', limit })
}

export function tooDeep(limit: number, field?: string): BodyError {
  const what = field === undefined ? 'The body' : `The field ${quote(field)}`
  return new BodyError(
    'entity.too.deep',
    `${what} is nested more than ${limit} levels deep. Raise counts.depth to allow more`,
    { limitName: 'depth', limit, field },
  )
}

export function malformed(message: string, details?: BodyErrorDetails): BodyError {
  return new BodyError('entity.parse.failed', message, details)
}

export function forbiddenKey(field?: string): BodyError {
  return malformed('The key "__proto__" is not allowed in a body', { field })
}

export function aborted(
  message = 'The client hung up before its body was read',
  cause?: unknown,
): BodyError {
  return new BodyError('request.aborted', message, { cause })
}

export function alreadyRead(consumer: string): BodyError {
  return new BodyError('stream.not.readable', `The body was already consumed by ${consumer}`)
}

export function storageFailed(cause: unknown): BodyError {
  if (cause instanceof BodyError) return cause
  // Only the code: a system error's message holds the server's paths.
  const { code, name } = (cause ?? {}) as NodeJS.ErrnoException
  const reason = code ?? name ?? 'unknown cause'
  return new BodyError('storage.failed', `The upload could not be stored (${reason})`, { cause })
}
