import type { IncomingMessage, ServerResponse } from 'node:http'
import { Data } from '@bodycap/core'
import type { AnyRequest, AnyResponse } from '@bodycap/limits'
import type { Callback, Next } from '@bodycap/limits/internal'

type NodeHandler = Callback<[req: IncomingMessage, res: ServerResponse, next: Next], unknown>
type AnyHandler = (...args: unknown[]) => unknown

/**
 * Runs the handlers if `test` holds for the body's first bytes. Otherwise it moves on, and the
 * body is whole. The handlers take their types from the route on which it is mounted.
 */
export function when<Handler extends (...args: never[]) => unknown = NodeHandler>(
  test: (head: Buffer, req: Parameters<NoInfer<Handler>>[0]) => unknown,
  ...handlers: NoInfer<Handler>[]
): Handler
export function when(test: (head: Buffer, req: never) => unknown, ...handlers: unknown[]): unknown {
  const chain = checkBranch(test, handlers) as AnyHandler[]
  const holds = async (req: AnyRequest, res: AnyResponse) =>
    test(await Data.of(req, res).peek(), req as never)
  return (req: AnyRequest, res: AnyResponse, next: Next) => {
    holds(req, res).then((isTaken) => (isTaken ? runChain(chain, req, res, next) : next()), next)
  }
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
