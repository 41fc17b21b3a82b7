import { inspect } from 'node:util'
import { type HeaderValue, parseHeaderValue } from './header-value'

/** Parses a `Content-Type`. A missing one has the value `''`. */
export function parseContentType(header: string | undefined = ''): HeaderValue {
  return parseHeaderValue(header.includes(',') ? withoutRepeats(header) : header)
}

/** A client that sets the header twice sends `a/b; x=1, a/b; y=2`. That is `a/b; x=1; y=2`. */
function withoutRepeats(header: string): string {
  const type = (header.split(/[;,]/, 1)[0] as string).trim().toLowerCase()
  return header.replace(/,[^;,]*/g, (item) =>
    item.slice(1).trim().toLowerCase() === type ? '' : item,
  )
}

const SHORTHANDS = new Map([
  ['json', 'application/json'],
  ['text', 'text/plain'],
  ['html', 'text/html'],
  ['urlencoded', 'application/x-www-form-urlencoded'],
  ['multipart', 'multipart/*'],
])
const PATTERN = /^(\*|[\w!#$&^.+-]+)\/(\*(?:\+[\w.-]+)?|[\w!#$&^.+-]+)$/

/**
 * Compiles patterns such as `text/csv`, `image/*` and `+json` to a test of a lower-case media type.
 * The pattern of two stars also takes a body with no type.
 */
export function typeMatcher(patterns: string | readonly string[]): (type: string) => boolean {
  const sources = [patterns].flat().map(toRegExpSource)
  const expression = new RegExp(`^(?:${sources.join('|')})$`)
  return (type) => sources.length > 0 && expression.test(type)
}

/** A pattern with no shorthand: `json` is `application/json`. */
export function fullPattern(pattern: string): string {
  const lower = String(pattern).trim().toLowerCase()
  return SHORTHANDS.get(lower) ?? (lower.startsWith('+') ? `*/*${lower}` : lower)
}

function toRegExpSource(pattern: string): string {
  const full = fullPattern(pattern)
  if (!PATTERN.test(full)) {
    throw new TypeError(`${inspect(pattern)} is not a media type such as 'text/csv' or 'image/*'`)
  }
  return full === '*/*' ? '.*' : full.replace(/[$^.+]/g, '\\$&').replaceAll('*', '[^/,]+')
}
