import { blameText } from '@bodycap/schema/internal'
import { percentDecode, percentDecodeLossy, percentEncode } from './percent'
import { parseAuthority, parseReference, UriError, type UriParts } from './uri-grammar'

/**
 * - `asterisk`: `*`
 * - `origin`: `/path?query`
 * - `authority`: `host:port`
 * - `absolute`: a scheme and no fragment
 * - `reference`: any other, such as `../a`, `//host/a` or `https://host/#top`
 */
export type UriKind = 'asterisk' | 'origin' | 'authority' | 'absolute' | 'reference'

const HOST_AND_PORT = /^(?:[^:/?#@]*@)?(?:\[[^/?#@]*\](?::\d+)?|[^:/?#@]+:\d+)$/

/**
 * An immutable URI, strictly by RFC 3986. Its parts are as they were written, still encoded. Its
 * static functions need no `this`, so a schema can take them as they are.
 */
export class Uri {
  readonly kind: UriKind
  readonly scheme: string | undefined
  readonly userinfo: string | undefined
  /** An IPv6 address keeps its brackets. */
  readonly host: string | undefined
  readonly port: number | undefined
  readonly path: string
  /** Without its `?`. */
  readonly query: string | undefined
  /** Without its `#`. */
  readonly fragment: string | undefined
  readonly #text: string

  private constructor(text: string, kind: UriKind, parts: UriParts) {
    this.kind = kind
    this.scheme = parts.scheme
    this.userinfo = parts.userinfo
    this.host = parts.host
    this.port = parts.port
    this.path = parts.path
    this.query = parts.query
    this.fragment = parts.fragment
    this.#text = text
    Object.freeze(this)
  }

  /** Throws a `UriError` with the `offset` of the fault. `a:80` is a host and a port. */
  static parse(text: string): Uri {
    if (typeof text !== 'string') throw new TypeError(`Uri.parse() takes text, not ${typeof text}`)
    if (text === '*') return new Uri(text, 'asterisk', { path: '*' })
    try {
      const isAuthority = HOST_AND_PORT.test(text)
      const parts = isAuthority ? { ...parseAuthority(text), path: '' } : parseReference(text)
      return new Uri(text, isAuthority ? 'authority' : kindOf(parts), parts)
    } catch (error) {
      throw blameText(error as UriError, text)
    }
  }

  /** Whether `parse` would take it. */
  static isValid(text: unknown): boolean {
    if (typeof text !== 'string') return false
    try {
      Uri.parse(text)
      return true
    } catch (error) {
      if (error instanceof UriError) return false
      throw error
    }
  }

  /** Whether a redirect to it stays on this site: a valid path from the root, with no host. */
  static isLocal(target: unknown): boolean {
    const text = target instanceof Uri ? target.#text : target
    if (typeof text !== 'string' || !/^\/(?!\/)/.test(text) || !Uri.isValid(text)) return false
    // Whatever tidies `/.//host` on its way to the browser would make a host of it.
    return !new URL(text, 'http://localhost').pathname.startsWith('//')
  }

  /** Encodes all but letters, digits and `-._~`, so that the text is safe in any part. */
  static readonly percentEncode = percentEncode
  /** Throws a `UriError` for a stray `%`, or for bytes that are not UTF-8. `+` stays as it is. */
  static readonly percentDecode = percentDecode
  /** Keeps a stray `%`, and gives U+FFFD for bytes that are not UTF-8. */
  static readonly percentDecodeLossy = percentDecodeLossy

  toString(): string {
    return this.#text
  }

  toJSON(): string {
    return this.#text
  }
}

function kindOf({ scheme, host, path, fragment }: UriParts): UriKind {
  if (fragment !== undefined) return 'reference'
  if (scheme !== undefined) return 'absolute'
  return host === undefined && path.startsWith('/') ? 'origin' : 'reference'
}
