import { alreadyRead, tooLarge } from '@bodycap/errors'
import type { Limit } from '@bodycap/limits/internal'
import type { Reading } from '../reading'
import { declaredLength } from '../wire/request'

/** An empty object was sent in fewer bytes than this, even compressed. */
const LONGEST_EMPTY_BODY = 64

/**
 * What another library's parser made of the body, if the bytes are gone and `isOfFormat` agrees.
 * It is held to the reader's limit.
 */
export function foreignBody<T>(
  reading: Reading,
  limit: Limit,
  isOfFormat: (body: unknown) => body is T,
): T | undefined {
  const { exchange, plan } = reading
  const { req, context } = exchange
  if (exchange.takenBy || !req.readableEnded || !req.readableDidRead || exchange.rawBody) {
    return undefined
  }
  const body = context.target.body ?? (req as { body?: unknown }).body
  if (!isOfFormat(body) || isPlaceholder(reading, body)) return undefined
  if (plan.options.verify || plan.options.keepRaw) {
    throw alreadyRead('another body parser, which kept no bytes for verify or keepRaw')
  }
  const length = declaredLength(req)
  const isExact = length !== undefined && !req.headers['content-encoding']
  exchange.size = isExact ? length : Math.max(length ?? 0, leastSize(body))
  if (exchange.size > limit.bytes) throw tooLarge(limit)
  return body
}

/** body-parser 1 sets `{}` on requests that it skips, which something else may then consume. */
function isPlaceholder({ exchange }: Reading, body: unknown): boolean {
  const req: typeof exchange.req & { _body?: boolean; file?: unknown; files?: unknown } =
    exchange.req
  if (req._body || !isRecord(body) || Object.keys(body).length > 0) return false
  if (req.file || req.files || exchange.context.target.files) return false
  return req.listenerCount('data') > 0 || (declaredLength(req) ?? 0) > LONGEST_EMPTY_BODY
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** The fewest bytes in which a value can have been sent. */
function leastSize(body: unknown): number {
  let size = 0
  const pending = [body]
  while (pending.length > 0) {
    const value = pending.pop()
    if (typeof value === 'string' || Buffer.isBuffer(value)) size += value.length
    else if (Array.isArray(value)) for (const item of value) pending.push(item)
    else if (isRecord(value)) for (const entry of Object.entries(value)) pending.push(...entry)
    else size += 1
  }
  return size
}
