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

/** The parts of a URI as they were written, without their delimiters. */
export type UriParts = { [Part in keyof typeof WRONG]?: string } & { path: string }

/** What is wrong with a URI. It is no `Error`, as a client can send thousands and stacks are dear. */
export interface Fault {
  reason: string
  offset: number
}

const outside = (extra: string) => new RegExp(`[^\\w.~!$&'()*+,;=%${extra}-]|%(?![\\da-f]{2})`, 'i')

/** By part, in their order: what finds its first wrong character. */
const WRONG = {
  scheme: /^[^a-z]|[^a-z\d+.-]/i,
  userinfo: outside(':'),
  host: outside(''),
  port: /\D/,
  path: outside(':@/'),
  query: outside(':@/?'),
  fragment: outside(':@/?'),
}
const PARTS = Object.keys(WRONG) as (keyof UriParts)[]

const REFERENCE = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s
const AUTHORITY = /^(?:([^@]*)@)?(\[[^\]]*\](?=:|$)|[^:]*)(?::(.*))?$/s
const HOST_AND_PORT = /^(?:[^:/?#@]*@)?(?:\[[^/?#@]*\](?::\d+)?|[^:/?#@]+:\d+)$/
const IP_FUTURE = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i

/** Whether it is `host:port`, which could also be read as a scheme and a path. */
export const isAuthority = (text: string) => HOST_AND_PORT.test(text)

/** Any text splits; `faultIn` says whether the parts are valid. */
export function split(text: string): UriParts {
  const [, scheme, authority, path = '', query, fragment] = REFERENCE.exec(
    isAuthority(text) ? `//${text}` : text,
  ) as RegExpExecArray
  const [, userinfo, host, port] = (authority !== undefined && AUTHORITY.exec(authority)) || []
  return { scheme, userinfo, host, port, path, query, fragment }
}

export function faultIn(parts: UriParts, text: string): Fault | undefined {
  if (parts.scheme === '') return { reason: 'A URI has no scheme before its colon', offset: 0 }
  const name = PARTS.find((part) => isWrong(part, parts[part]))
  if (!name) return undefined
  const part = parts[name] as string
  const start = startOf(name, parts, text)
  if (name === 'host' && part.startsWith('[')) {
    return { reason: 'The host of a URI is no IP address in brackets', offset: start }
  }
  const { 0: character, index } = WRONG[name].exec(part) as RegExpExecArray
  const isEscape = character === '%' && name !== 'scheme' && name !== 'port'
  const what = isEscape ? 'a "%" without two hexadecimal digits' : quote(character)
  return { reason: `The ${name} of a URI cannot hold ${what}`, offset: start + index }
}

function isWrong(name: keyof UriParts, part: string | undefined): boolean {
  if (!part) return false
  return name === 'host' && part.startsWith('[') ? !isIpLiteral(part) : WRONG[name].test(part)
}

function isIpLiteral(host: string): boolean {
  const address = host.slice(1, -1)
  // Node also takes a zone, such as `%eth0`.
  const isAddress = IP_FUTURE.test(address) || (!address.includes('%') && isIPv6(address))
  return host.endsWith(']') && isAddress
}

/** Counts back from the end of the text, over the later parts and their delimiters. */
function startOf(name: keyof UriParts, parts: UriParts, text: string): number {
  if (name === 'scheme') return 0
  let start = text.length - (parts[name] as string).length - (name === 'userinfo' ? 1 : 0)
  for (const later of PARTS.slice(PARTS.indexOf(name) + 1)) {
    const delimiter = later === 'host' || later === 'path' ? 0 : 1
    if (parts[later] !== undefined) start -= parts[later].length + delimiter
  }
  return start
}
