import { alreadyRead } from '@bodycap/errors'
import type { AnyRequest, AnyResponse, Limits, Size } from '@bodycap/limits'
import { parseSize } from '@bodycap/limits/internal'
import { DataStream } from './data-stream'
import { Exchange } from './exchange'
import { makePlan, type Plan } from './readers/options'
import { Reading } from './reading'

const DATA = Symbol.for('bodycap.data')
const PLAIN_PEEK = makePlan('peek', {}, {})
const PLAIN_OPEN = makePlan('open', {}, {})

/** The body of one request. Look at its first bytes with `peek`, or `open` it under a limit. */
export class Data {
  readonly #exchange: Exchange
  readonly #openedFor = new Set<Plan>()

  private constructor(exchange: Exchange) {
    this.#exchange = exchange
  }

  /** The response is found on Express and after any bodycap middleware. Elsewhere, pass it. */
  static of(req: AnyRequest, res?: AnyResponse): Data {
    const exchange = Exchange.withResponse(req, res, 'Data.of()')
    if (!exchange.memo.has(DATA)) exchange.memo.set(DATA, new Data(exchange))
    return exchange.memo.get(DATA) as Data
  }

  /** The limits in force here. */
  get limits(): Limits {
    return (this.#exchange.current ?? this.#exchange.context).scope.limits
  }

  /** True once a peek is known to have seen the whole body. */
  get peekComplete(): boolean {
    return this.#exchange.peekComplete
  }

  /** Up to `size` bytes as they came over the wire, within the `peek` limit. Consumes nothing. */
  async peek(size?: Size): Promise<Buffer> {
    const reading = this.#exchange.current ?? new Reading(this.#exchange, PLAIN_PEEK)
    const most = reading.scope.limit('peek').bytes
    const wanted = size === undefined ? most : Math.min(parseSize(size, 'The size to peek'), most)
    try {
      return (await reading.peek(wanted)).bytes
    } catch (error) {
      throw reading.refuse(error)
    }
  }

  /** The whole body, inflated, and capped at `limit`. A body can be opened once. */
  open(limit: Size): DataStream {
    const bytes = parseSize(limit, 'The limit of data.open()')
    const reading = this.#exchange.current ?? new Reading(this.#exchange, PLAIN_OPEN)
    // Not a refusal: the first stream may still be flowing.
    if (this.#openedFor.has(reading.plan)) throw alreadyRead('an earlier data.open()')
    try {
      reading.take()
    } catch (error) {
      throw reading.refuse(error)
    }
    this.#openedFor.add(reading.plan)
    const own = reading.ownLimit()
    const lowest =
      own && own.bytes < bytes ? own : { name: undefined, bytes, origin: 'data.open()' }
    // A reader reports for itself, once it has parsed the body.
    const report = this.#exchange.current ? undefined : () => this.#exchange.report(PLAIN_OPEN.name)
    return new DataStream(reading, lowest, report)
  }
}
