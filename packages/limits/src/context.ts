import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import { Scope } from './scope'

export type AnyRequest = IncomingMessage | Http2ServerRequest
export type AnyResponse = ServerResponse | Http2ServerResponse
export type Next = (error?: unknown) => void
export type Middleware = (req: AnyRequest, res: AnyResponse, next: Next) => void

/** A function type whose parameters may be narrowed, so that it takes `(req: express.Request)`. */
export type Callback<Args extends unknown[], Result> = {
  bivariant(...args: Args): Result
}['bivariant']

/** What `configure()` leaves on a request, for the readers after it. */
export interface Context {
  scope: Scope
  res: AnyResponse | undefined
  /** What callbacks are given: the request, or `ctx` on Koa. */
  subject: unknown
}

// A registered symbol, so that two copies of bodycap in one app see the same settings.
const CONTEXT = Symbol.for('bodycap.context')

// Up to Node 22. Later, V8 copes by itself, and a hash table only costs.
const MISSES_AFTER_PROTOTYPE_SWAP = Number.parseInt(process.versions.v8, 10) < 13

type Holder = { [CONTEXT]?: Context; res?: AnyResponse }

export function contextOf(req: AnyRequest | Request, res?: AnyResponse): Context {
  const context = (req as Holder)[CONTEXT] ?? attachContext(req as Holder, res)
  context.res ??= res ?? (req as Holder).res
  return context
}

function attachContext(req: Holder, res: AnyResponse | undefined): Context {
  if (typeof res === 'function') {
    throw new TypeError("This is Express middleware. On Koa, import it from 'bodycap/koa'")
  }
  if (req.res && MISSES_AFTER_PROTOTYPE_SWAP) {
    toHashTable(req, 'res')
    toHashTable(req.res, 'req')
  }
  req[CONTEXT] = { scope: Scope.defaults, res, subject: req }
  return req[CONTEXT]
}

/**
 * Express swaps the prototypes of each request and response, after which V8 makes a new hidden class
 * for every member that is added, and all lookups miss. A delete makes a hash table, which is cheap.
 */
function toHashTable(owner: object, member: string): void {
  const descriptor = Object.getOwnPropertyDescriptor(owner, member)
  if (!descriptor?.configurable || !Object.isExtensible(owner)) return
  Reflect.deleteProperty(owner, member)
  Object.defineProperty(owner, member, descriptor)
}
