import type { IncomingMessage, ServerResponse } from 'node:http'
import { parseSize } from '@bodycap/limits'
import { parseContentType, typeMatcher } from '@bodycap/text'
import { lookup } from 'mime-types'
import { UNLIMITED } from '../scoped'

/** Options of all four parsers. As in body-parser, unknown ones are ignored. */
export interface Options {
  /** Undo a `Content-Encoding`. Default true; with false, one is a 415 `encoding.unsupported`. */
  inflate?: boolean | undefined
  /** Bytes, or text such as `'1mb'`. Default: the scoped limit, or 100 KiB. More is a 413. */
  limit?: number | string | undefined
  /** The bodies to read: a media type, pattern or extension, a list of them, or a test. */
  type?: string | readonly string[] | ((req: IncomingMessage) => unknown) | undefined
  /** Sees the inflated bytes before they are parsed. Throwing is a 403 `entity.verify.failed`. */
  verify?(req: IncomingMessage, res: ServerResponse, bytes: Buffer, charset: string): void
}

export interface OptionsText extends Options {
  /** The charset of a body that declares none. Default `'utf-8'`. */
  defaultCharset?: string | undefined
}

export function limitOption(limit: Options['limit']): number | undefined {
  if (limit === undefined || limit === null) return undefined
  if (typeof limit === 'number' && limit > Number.MAX_SAFE_INTEGER) return UNLIMITED
  try {
    return parseSize(limit, 'limit')
  } catch (cause) {
    throw new TypeError(`option limit "${String(limit)}" is invalid`, { cause })
  }
}

export function typeOption(type: NonNullable<Options['type']>): (req: IncomingMessage) => unknown {
  if (typeof type === 'function') return type
  const patterns = [type].flat()
  const matchers = (patterns.length > 0 ? patterns : ['*/*']).map(matcherOf)
  return (req) => {
    const { value } = parseContentType(req.headers['content-type'])
    return value.includes('/') && matchers.some((matches) => matches(value))
  }
}

function matcherOf(pattern: string): (type: string) => boolean {
  try {
    const isExtension = !/[/+]/.test(pattern)
    return typeMatcher((isExtension && lookup(pattern)) || pattern)
  } catch {
    // Apps start and run with a pattern that can match nothing, and must go on doing so.
    return () => false
  }
}
