import { DESCRIPTION, type Description, RequestBody } from '@bodycap/core/internal'
import type { AnyRequest, AnyResponse, Next } from '@bodycap/limits'
import { asError, type Context, named } from '@bodycap/limits/internal'

/** Middleware that puts a typed value in `req.query` or `req.params`. */
export interface UrlReader<Key extends 'query' | 'params', Value> {
  (req: AnyRequest, res: AnyResponse, next: Next): void
  // Express infers the type for the whole route from the last signature.
  (req: AnyRequest & Record<Key, Value>, res: AnyResponse, next: Next): void
  /** The value that this middleware gave the request. */
  of(req: AnyRequest): Value
}

/** What `read` gives to leave the request to the next route. */
export const NEXT_ROUTE = Symbol('next route')

/** Makes middleware of `read`. */
export function defineUrlReader<Key extends 'query' | 'params'>(
  description: Description & { name: Key },
  read: (req: AnyRequest, context: Context, next: Next) => Promise<unknown>,
): UrlReader<Key, unknown> {
  const { name } = description
  const results = new WeakMap<AnyRequest, unknown>()

  function middleware(req: AnyRequest, res: AnyResponse, next: Next): void {
    const { context, target } = RequestBody.of(req, res).host
    const assign = (value: unknown) => {
      results.set(req, value)
      // Express 5 has only a getter for `query`, and Koa's setter turns it back into text.
      const property = { value, writable: true, enumerable: true, configurable: true }
      Object.defineProperty(target, name, property)
    }
    read(req, context, next)
      .then((value) => (value === NEXT_ROUTE ? 'route' : assign(value)))
      .then(next, (thrown) => next(asError(thrown)))
  }

  function of(req: AnyRequest): unknown {
    if (results.has(req)) return results.get(req)
    throw new TypeError(`This ${name}() has not read this request: mount it on the route`)
  }

  return Object.assign(named(name, middleware), { of, [DESCRIPTION]: description })
}
