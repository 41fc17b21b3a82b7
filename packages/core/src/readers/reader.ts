import { malformed, tooLarge } from '@bodycap/errors'
import { aFunction, type Callback, type ExpressRequest } from '@bodycap/limits/internal'
import { CHARSET_RULES, type CharsetOptions } from '@bodycap/text'
import { Data } from '../data'
import type { Reading } from '../reading'
import { defineReader, FORWARD, type Reader } from './define-reader'
import type { ReaderOptions } from './options'

type Forward = typeof FORWARD

export interface CustomReaderOptions<T, Subject = ExpressRequest>
  extends ReaderOptions<Subject>,
    CharsetOptions {
  /**
   * Gives the value for `req.body`, or `FORWARD` to leave an unopened body to the next handler. An
   * error with a `status` is passed on as it is; any other is a 400 `entity.parse.failed`.
   */
  read: Callback<[data: Data, subject: Subject], T | Forward | PromiseLike<T | Forward>>
}

/** Makes a reader for a format of your own. Without `type`, it is offered every body. */
export function reader<T, Subject = ExpressRequest>(
  options: CustomReaderOptions<T, Subject>,
): Reader<Exclude<T, Forward>> {
  type Result = Exclude<T, Forward>
  if (typeof options?.read !== 'function') throw new TypeError('reader() needs a read function')
  const { read } = options

  async function readOnce(reading: Reading): Promise<Result | Forward> {
    const { exchange } = reading
    const { memo, context, current: outer } = exchange
    if (memo.has(read)) {
      const limit = reading.ownLimit()
      if (limit && exchange.size > limit.bytes) throw tooLarge(limit)
      return (exchange.replacedBody ?? memo.get(read)) as Result
    }
    exchange.current = reading
    try {
      const value = await read(Data.of(exchange.req), context.subject as Subject)
      if (value !== FORWARD) memo.set(read, value)
      return value as Result | Forward
    } catch (cause) {
      if (typeof (cause as { status?: unknown } | null)?.status === 'number') throw cause
      throw malformed('The body could not be parsed', { cause })
    } finally {
      exchange.current = outer
    }
  }

  const rules = { ...CHARSET_RULES, read: aFunction }
  return defineReader({ name: 'reader', types: ['*/*'], rules, read: readOnce }, options)
}
