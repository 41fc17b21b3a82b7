import type { AnyRequest, AnyResponse } from '@bodycap/limits'
import { type Context, contextOf, type Next } from '@bodycap/limits/internal'

/** Middleware that puts a typed value in `req.query` or `req.params`. */
export interface UrlReader<Key extends 'query' | 'params', Value> {
  (req: AnyRequest, res: AnyResponse, next: Next): void
  // Express infers the type for the whole route from the last signature.
  (req: AnyRequest & Record<Key, Value>, res: AnyResponse, next: Next): void
  /** The value that this middleware gave the request. */
  of(req: AnyRequest): Value
}

/** Makes middleware of `read`. Express's `next` takes whatever that rejects with. */
export function defineUrlReader<Key extends 'query' | 'params'>(
  name: Key,
  read: (req: AnyRequest, context: Context, next: Next) => Promise<unknown>,
): UrlReader<Key, unknown> {
  const results = new WeakMap<AnyRequest, unknown>()

  function middleware(req: AnyRequest, res: AnyResponse, next: Next): void {
    const context = contextOf(req, res)
    const assign = (value: unknown) => {
      results.set(req, value)
      // Express 5 has only a getter for `query`, and Koa's setter turns it back into text.
      const property = { value, writable: true, enumerable: true, configurable: true }
      Object.defineProperty(context.target, name, property)
    }
    read(req, context, next)
      .then(assign)
      .then(() => next(), next)
  }

  function of(req: AnyRequest): unknown {
    if (results.has(req)) return results.get(req)
    throw new TypeError(`This ${name}() has not read this request: mount it on the route`)
  }

  Object.defineProperty(middleware, 'name', { value: name })
  return Object.assign(middleware, { of })
}
