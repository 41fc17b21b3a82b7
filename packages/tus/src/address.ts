import type { IncomingHttpHeaders } from 'node:http'
import { isId } from './keys'

/** A request, or Koa's `ctx`. */
export interface Routed {
  method: string
  url: string
  originalUrl?: string
  headers: IncomingHttpHeaders
}

/** What a request is aimed at. */
export interface Address {
  /** The path at which the client creates uploads, with whatever the app is mounted under. */
  base: string
  /** The rest of its path, if any. */
  id: string
}

const pathOf = (url: string) =>
  url
    .replace(/^https?:\/\/[^/?#]*/i, '')
    .replace(/[?#].*/s, '')
    .replace(/\/$/, '')

/** `undefined` for a request that is the app's own, as a page or a route under `path` may be. */
export function addressOf(req: Routed, path: string): Address | undefined {
  const whole = pathOf(req.originalUrl ?? req.url)
  const matching = [pathOf(req.url), whole].find((each) => `${each}/`.startsWith(`${path}/`))
  if (matching === undefined) return undefined
  const rest = matching.slice(path.length)
  const id = rest.slice(1)
  const isOurs = 'tus-resumable' in req.headers || isId(id) || (!id && req.method === 'OPTIONS')
  // tus is given a web `Request`, which cannot have that method.
  if (!isOurs || req.method === 'TRACE') return undefined
  // Two slashes at its start would make a `Location` name another host.
  return { base: whole.slice(0, whole.length - rest.length).replace(/^[/\\]+/, '/'), id }
}

/** The id in an upload's URL. Its host says nothing, as only the id is ever used. */
export function idInUrl(url: unknown): string | undefined {
  const path = typeof url === 'string' ? pathOf(url) : ''
  const id = path.slice(path.lastIndexOf('/') + 1)
  return isId(id) ? id : undefined
}
