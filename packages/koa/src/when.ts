import type { Callback } from '@bodycap/limits'
import { asError } from '@bodycap/limits/internal'
import { checkBranch } from '@bodycap/peek/internal'
import type { Context } from 'koa'
import type { KoaContext, KoaNext } from './context'
import { Data } from './in-handler'

/**
 * Runs the handlers if `test` holds for the body's first bytes. Otherwise it moves on, and the
 * body is whole.
 */
export function when<Ctx extends KoaContext = Context>(
  test: Callback<[head: Buffer, ctx: NoInfer<Ctx>], unknown>,
  ...handlers: Callback<[ctx: NoInfer<Ctx>, next: KoaNext], unknown>[]
): (ctx: Ctx, next: KoaNext) => Promise<void> {
  const chain = checkBranch(test, handlers)
  return async function when(ctx, next) {
    const runFrom = async (index: number): Promise<unknown> => {
      const handler = chain[index]
      return handler ? handler(ctx, () => runFrom(index + 1)) : next()
    }
    const holds = async () => test(await Data.of(ctx).peek(), ctx)
    const isTaken = await holds().catch((thrown) => Promise.reject(asError(thrown)))
    await (isTaken ? runFrom(0) : next())
  }
}
