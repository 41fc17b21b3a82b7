import { Data } from '@bodycap/core'
import type {
  AnyRequest,
  AnyResponse,
  Callback,
  ExpressRequest,
  ExpressResponse,
  Middleware,
  Next,
} from '@bodycap/limits'
import { asError, named } from '@bodycap/limits/internal'

type AnyHandler = (...args: unknown[]) => unknown

/**
 * Runs the handlers if `test` holds for the body's first bytes. Otherwise it moves on, and the
 * body is whole.
 */
export function when<Req = ExpressRequest, Res = ExpressResponse>(
  test: Callback<[head: Buffer, req: NoInfer<Req>], unknown>,
  ...handlers: Callback<[req: NoInfer<Req>, res: NoInfer<Res>, next: Next], unknown>[]
): Middleware {
  const chain = checkBranch(test, handlers) as AnyHandler[]
  const holds = async (req: AnyRequest, res: AnyResponse) =>
    test(await Data.of(req, res).peek(), req as Req)
  return named<Middleware>('when', (req, res, next) => {
    holds(req, res).then(
      (isTaken) => (isTaken ? runChain(chain, req, res, next) : next()),
      (thrown) => next(asError(thrown)),
    )
  })
}

export function checkBranch<Item>(test: unknown, handlers: Item[]): Item[] {
  const chain = handlers.flat(Number.POSITIVE_INFINITY) as Item[]
  if (chain.length === 0 || [test, ...chain].some((item) => typeof item !== 'function')) {
    throw new TypeError('when() takes a test function and one or more handlers')
  }
  return chain
}

/** Runs handlers as Express would: those with four parameters get errors, and only errors. */
function runChain(chain: AnyHandler[], req: unknown, res: unknown, done: Next): void {
  const step = (index: number, error?: unknown): void => {
    const handler = chain[index]
    const next: Next = (outcome) => step(index + 1, outcome)
    const fail = (reason: unknown) => next(reason || new Error('A handler failed with no reason'))
    if (!handler || error === 'route' || error === 'router') {
      done(error)
    } else if (Boolean(error) !== (handler.length === 4)) {
      next(error)
    } else {
      try {
        const result = error ? handler(error, req, res, next) : handler(req, res, next)
        Promise.resolve(result).catch(fail)
      } catch (thrown) {
        fail(thrown)
      }
    }
  }
  step(0)
}
