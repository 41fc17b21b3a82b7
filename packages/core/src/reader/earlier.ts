// The one way to meet a body that is already read, whoever read it.
import { alreadyRead } from '@bodycap/errors'
import { declaredLength, type Host } from '../host'
import type { Turn } from '../turn'

/** A body that an earlier reader of the same format has read, or another library has. */
export interface Earlier<Kept = unknown> {
  /** `req.body`, as middleware has left it. */
  body: unknown
  /** `req.file` and `req.files`, likewise. */
  files: { file: unknown; files: unknown }
  /** What that reader passed to `data.keep()`. */
  kept: Kept | undefined
  /** Its bytes of content. After another library, the fewest that it can have had. */
  size: number
  /** Whether `data.bytes()` and `data.text()` can give it again. */
  hasBytes: boolean
}

/** An empty object was sent in fewer bytes than this, even compressed. */
const LONGEST_EMPTY_BODY = 64

/** `isParsed` says whether what another library left in `req.body` is of the turn's format. */
export function earlierOf(turn: Turn, isParsed?: (body: unknown) => unknown): Earlier | undefined {
  const { state, host } = turn.body
  if (state.is === 'unread') return turn.body.isOpenTo(turn) ? undefined : foreign(turn, isParsed)
  if (state.is !== 'read') return undefined
  const result = state.results.find(({ format }) => format === turn.format)
  if (!result) return undefined
  const { body, file, files } = host.target
  const isReplaced = body !== undefined && body !== state.results[0]?.body
  return {
    body: isReplaced ? body : result.body,
    files: { file, files },
    kept: result.kept,
    size: state.size,
    hasBytes: Boolean((state.bytes && state.by.format === turn.format) || turn.body.rawBody),
  }
}

function foreign(
  { body: request, plan }: Turn,
  isParsed?: (body: unknown) => unknown,
): Earlier | undefined {
  const { host } = request
  const { headers, source, target } = host
  if (source?.hasEnded === false || request.rawBody) return undefined
  const body = target.body ?? (host.req as { body?: unknown }).body
  if (!(isParsed?.(body) ?? !source) || isPlaceholder(host, body)) return undefined
  if (plan.options.verify || plan.options.keepRaw) {
    throw alreadyRead('another body parser, which kept no bytes for verify or keepRaw')
  }
  const length = declaredLength(headers)
  const isExact = length !== undefined && !headers['content-encoding']
  const size = isExact ? length : Math.max(length ?? 0, leastSize(body))
  const files = { file: target.file, files: target.files }
  return { body, files, kept: undefined, size, hasBytes: false }
}

/** body-parser 1 sets `{}` on requests that it skips, which something else may then consume. */
function isPlaceholder({ req, headers, source, target }: Host, body: unknown): boolean {
  const { _body, file, files } = req as { _body?: boolean; file?: unknown; files?: unknown }
  if (!source || _body || !isRecord(body) || Object.keys(body).length > 0) return false
  if (file || files || target.files) return false
  return source.isTapped || (declaredLength(headers) ?? 0) > LONGEST_EMPTY_BODY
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
