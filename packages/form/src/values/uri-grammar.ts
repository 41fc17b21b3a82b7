// The grammar of RFC 3986. Each part is found by its delimiters, and then checked on its own.
import { isIPv6 } from 'node:net'
import { quote } from '@bodycap/errors'

/** Text that is not a URI, or not valid percent-encoding. */
export class UriError extends SyntaxError {
  override readonly name = 'UriError'

  /** `offset` is the index of the first character at fault. */
  constructor(
    reason: string,
    readonly offset: number,
  ) {
    super(`${reason}, at offset ${offset}`)
  }
}

export interface UriParts {
  scheme?: string
  userinfo?: string
  host?: string
  port?: number
  path: string
  query?: string
  fragment?: string
}

const outside = (extra: string) => new RegExp(`[^\\w.~!$&'()*+,;=%${extra}-]|%(?![\\da-f]{2})`, 'i')

/** By part: what finds its first wrong character. */
const WRONG = {
  scheme: /^[^a-z]|[^a-z\d+.-]/i,
  userinfo: outside(':'),
  host: outside(''),
  port: /\D/,
  path: outside(':@/'),
  query: outside(':@/?'),
  fragment: outside(':@/?'),
}

const REFERENCE = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/ds
const AUTHORITY = /^(?:([^@]*)@)?(\[[^\]]*\](?=:|$)|[^:]*)(?::(.*))?$/ds
const IP_FUTURE = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i

export function parseReference(text: string): UriParts {
  const match = REFERENCE.exec(text) as RegExpExecArray
  if (match[1] === '') throw new UriError('A URI has no scheme before its colon', 0)
  return {
    scheme: checked('scheme', match, 1),
    ...(match[2] !== undefined && parseAuthority(match[2], startOf(match, 2))),
    path: checked('path', match, 3) ?? '',
    query: checked('query', match, 4),
    fragment: checked('fragment', match, 5),
  }
}

/** `offset` is where `text` starts in the URI. */
export function parseAuthority(text: string, offset = 0): Omit<UriParts, 'path'> {
  const match = AUTHORITY.exec(text) as RegExpExecArray
  const userinfo = checked('userinfo', match, 1, offset)
  const host = match[2] as string
  if (!host.startsWith('[')) {
    checked('host', match, 2, offset)
  } else if (!isIpLiteral(host)) {
    throw new UriError('The host of a URI is no IP address in brackets', offset + startOf(match, 2))
  }
  const port = checked('port', match, 3, offset)
  return { userinfo, host, port: port ? Number(port) : undefined }
}

function isIpLiteral(host: string): boolean {
  const address = host.slice(1, -1)
  // Node also takes a zone, such as `%eth0`.
  const isAddress = IP_FUTURE.test(address) || (isIPv6(address) && !address.includes('%'))
  return host.endsWith(']') && isAddress
}

const startOf = (match: RegExpExecArray, group: number) => match.indices?.[group]?.[0] ?? 0

function checked(part: keyof typeof WRONG, match: RegExpExecArray, group: number, offset = 0) {
  const text = match[group]
  const wrong = text === undefined ? null : WRONG[part].exec(text)
  if (!wrong) return text
  const at = offset + startOf(match, group) + wrong.index
  const isEscape = wrong[0] === '%' && part !== 'scheme' && part !== 'port'
  const what = isEscape ? 'a "%" without two hexadecimal digits' : quote(wrong[0])
  throw new UriError(`The ${part} of a URI cannot hold ${what}`, at)
}
