import { blameText } from '@bodycap/schema/internal'
import { percentDecode, percentDecodeLossy, percentEncode } from './percent'
import { faultIn, isAuthority, split, UriError, type UriParts } from './uri-grammar'

/**
 * - `asterisk`: `*`
 * - `origin`: `/path?query`
 * - `authority`: `host:port`
 * - `absolute`: a scheme and no fragment
 * - `reference`: any other, such as `../a`, `//host/a` or `https://host/#top`
 */
export type UriKind = 'asterisk' | 'origin' | 'authority' | 'absolute' | 'reference'

/** In a path, browsers read a backslash as a slash. Elsewhere they leave it, with braces and more. */
const FROM_THE_ROOT = /^\/(?!\/)[\w.~!$&'()*+,;=%:@/[\]|^-]*(?:[?#][!#-;=?-~]*)?$/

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
  readonly #text: string | undefined

  /** class-transformer, and so Nest, copies the parts into one that it makes with no arguments. */
  private constructor(text?: string, parts: UriParts = split('')) {
    this.kind = kindOf(text ?? '', parts)
    this.scheme = parts.scheme
    this.userinfo = parts.userinfo
    this.host = parts.host
    this.port = parts.port ? Number(parts.port) : undefined
    this.path = parts.path
    this.query = parts.query
    this.fragment = parts.fragment
    this.#text = text
    if (text !== undefined) Object.freeze(this)
  }

  /** Throws a `UriError` with the `offset` of the fault. `a:80` is a host and a port. */
  static parse(text: string): Uri {
    if (typeof text !== 'string') throw new TypeError(`Uri.parse() takes text, not ${typeof text}`)
    const parts = split(text)
    const fault = faultIn(parts, text)
    if (fault) throw blameText(new UriError(fault.reason, fault.offset), text)
    return new Uri(text, parts)
  }

  /** Whether `parse` would take it. */
  static isValid(text: unknown): boolean {
    return typeof text === 'string' && !faultIn(split(text), text)
  }

  /**
   * Whether a redirect to it stays on this site: a path from the root, with no host. It may hold
   * what browsers leave unescaped and `parse` refuses, as in `/a?f[x]=1`.
   */
  static isLocal(target: unknown): boolean {
    const text = target instanceof Uri ? target.toString() : target
    if (typeof text !== 'string' || !FROM_THE_ROOT.test(text)) return false
    // Whatever tidies `/.//host` on its way to the browser would make a host of it.
    return !new URL(text, 'http://localhost').pathname.startsWith('//')
  }

  /** Whether both are URIs with the same parts, as written: nothing is decoded or case-folded. */
  static equals(a: Uri | string, b: Uri | string): boolean {
    if (!Uri.isValid(String(a)) || !Uri.isValid(String(b))) return false
    const [first, second] = [Uri.parse(String(a)), Uri.parse(String(b))]
    return (Object.keys(first) as (keyof Uri)[]).every((part) => first[part] === second[part])
  }

  /** Encodes all but letters, digits and `-._~`, so that the text is safe in any part. */
  static readonly percentEncode = percentEncode
  /** Throws a `UriError` for a stray `%`, or for bytes that are not UTF-8. `+` stays as it is. */
  static readonly percentDecode = percentDecode
  /** Keeps a stray `%`, and gives U+FFFD for bytes that are not UTF-8. */
  static readonly percentDecodeLossy = percentDecodeLossy

  equals(other: Uri | string): boolean {
    return Uri.equals(this, other)
  }

  toString(): string {
    return this.#text ?? joined(this)
  }

  toJSON(): string {
    return this.toString()
  }
}

function joined({ kind, scheme, userinfo, host, port, path, query, fragment }: Uri): string {
  const around = (before: string, part: string | number | undefined, after = '') =>
    part === undefined ? '' : before + part + after
  const authority = around(around('', userinfo, '@'), host, around(':', port))
  if (kind === 'authority') return authority
  const start = around('', scheme, ':') + (host === undefined ? '' : `//${authority}`)
  return start + path + around('?', query) + around('#', fragment)
}

function kindOf(text: string, { scheme, host, path, fragment }: UriParts): UriKind {
  if (text === '*') return 'asterisk'
  if (isAuthority(text)) return 'authority'
  if (fragment !== undefined) return 'reference'
  if (scheme !== undefined) return 'absolute'
  return host === undefined && path.startsWith('/') ? 'origin' : 'reference'
}
