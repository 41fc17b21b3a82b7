import type { IncomingHttpHeaders } from 'node:http'
import {
  type AnyRequest,
  type AnyResponse,
  type Limit,
  type LimitName,
  type Limits,
  parseSize,
  type Scope,
  type Size,
} from '@bodycap/limits'
import { type CharsetOptions, declaredCharset, type HeaderValue } from '@bodycap/text'
import type { Claim } from './budget'
import { type Capped, DataStream } from './data-stream'
import { declaredLength } from './host'
import { makePlan } from './reader/options'
import { RequestBody } from './request-body'
import type { BytesSource, Consumer, Head } from './stream/source'
import { textOf } from './text'
import { Turn } from './turn'

const IN_HANDLER = makePlan('open', {}, false)

export interface CapOption {
  /** Stop at the limit and say so, in place of a 413. */
  capped?: boolean
}

/** The body of one request. Look at its first bytes with `peek`, or read it under a limit. */
export class Data {
  readonly #turn: Turn

  /** Made by `Data.of()` and `reader()`. */
  constructor(turn: Turn) {
    this.#turn = turn
  }

  /** The response is found on Express and after any bodycap middleware. Elsewhere, pass it. */
  static of(req: AnyRequest | Request, res?: AnyResponse): Data {
    const body = RequestBody.inHandler(req, res, 'Data.of()')
    body.data ??= new Data(new Turn(body, IN_HANDLER))
    return body.data as Data
  }

  /** What callbacks are given: `req`, `ctx` on Koa, or a fetch `Request`. */
  get subject(): unknown {
    return this.#turn.body.host.context.subject
  }

  get headers(): IncomingHttpHeaders {
    return this.#turn.body.host.headers
  }

  /** The `Content-Type`: its media type as `value`, and its `params`. */
  get type(): HeaderValue {
    return this.#turn.type
  }

  /** The declared length, if there is one. */
  get length(): number | undefined {
    return declaredLength(this.headers)
  }

  /** The bytes that this reader has taken off the wire so far, before inflating. */
  get received(): number {
    return this.#turn.received
  }

  /** The limits in force here. */
  get limits(): Limits {
    return this.#turn.scope.limits
  }

  /** All that is in force here, such as `counts` and `timeouts`. */
  get settings(): Scope {
    return this.#turn.scope
  }

  /** This body's share of the `Budget`. `take(bytes)` throws a 503 if they do not fit. */
  get memory(): Pick<Claim, 'take' | 'release'> {
    return this.#turn.memory
  }

  /** True once a peek is known to have seen the whole body. */
  get peekComplete(): boolean {
    return this.#turn.body.isPeekedWhole
  }

  /** The reader's `limit` option, or else the named limit, or else `byDefault`. A 413 names it. */
  limit(name: LimitName): Limit
  limit(name: string, byDefault: Size): Limit
  limit(name: string, byDefault?: Size): Limit {
    const limit: Limit | undefined = this.#turn.limit(name as LimitName)
    return limit ?? { name, bytes: parseSize(byDefault, `The '${name}' limit`), origin: undefined }
  }

  /** Up to `size` bytes as they came over the wire, within the `peek` limit. Consumes nothing. */
  async peek(size?: Size): Promise<Buffer> {
    const most = this.settings.limit('peek').bytes
    const wanted = size === undefined ? most : Math.min(parseSize(size, 'The size to peek'), most)
    return (await this.head(wanted)).bytes
  }

  /** As `peek`, under a limit of your own. It also tells whether that is the whole body. */
  async head(limit: Size): Promise<Head> {
    const turn = this.#turn
    return turn.peek(parseSize(limit, 'The limit of data.head()')).catch((error) => {
      throw turn.refuse(error, turn.plan === IN_HANDLER ? 'peek' : turn.name)
    })
  }

  /** The whole body, inflated, as a stream that is capped at `limit`. It can be opened once. */
  open(limit: Size | Limit): DataStream {
    const lowest = this.#lowest(limit, 'open')
    try {
      this.#turn.reserve(lowest)
    } catch (error) {
      this.#refuse(error)
    }
    return new DataStream(this.#turn, lowest)
  }

  /** Feeds each chunk to `consume`, which holds the next back with a promise. Gives `complete`. */
  each(
    limit: Size | Limit,
    consume: Consumer,
    { capped = false }: CapOption = {},
  ): Promise<boolean> {
    return this.#turn.stream(this.#lowest(limit, 'each'), capped, consume).catch(this.#refuse)
  }

  /** The whole body in memory, where it stays for later readers of the same format. */
  bytes(limit: Size | Limit, { capped = false }: CapOption = {}): Promise<Capped<Buffer>> {
    const collecting = this.#turn.collect(this.#lowest(limit, 'bytes'), capped)
    return collecting.then((content) => withExtent(content.bytes, content), this.#refuse)
  }

  /** As `bytes`, decoded by the request's charset and the reader's options. */
  async text(limit: Size | Limit, { capped = false }: CapOption = {}): Promise<Capped<string>> {
    const turn = this.#turn
    try {
      const charset = declaredCharset(turn.type)
      const content = await turn.collect(this.#lowest(limit, 'text'), capped)
      return withExtent(textOf(content, charset, turn.plan.options as CharsetOptions), content)
    } catch (error) {
      throw turn.refuse(error)
    }
  }

  /** Leaves `value` for the next reader of this format, as `earlier.kept`. */
  keep(value: unknown): void {
    this.#turn.kept = value
  }

  /** Runs `cleanup` once the handler is done with the request. */
  onDone(cleanup: () => void): void {
    this.#turn.body.host.onDone(this.settings.timeouts.hold, cleanup)
  }

  /** Calls `listener` if the client leaves from now on, to stop work that outlasts the read. */
  onHangUp(listener: () => void): void {
    this.#turn.body.host.onHangUp(listener)
  }

  /** Fails a read in progress with `error` at once, throws the rest away, and returns `error`. */
  refuse<Reason>(error: Reason): Reason {
    return this.#turn.refuse(error)
  }

  /** Stops reading, and throws the rest away. */
  discard(): void {
    this.#turn.discard()
  }

  readonly #refuse = (error: unknown): never => {
    throw this.#turn.refuse(error)
  }

  #lowest(limit: Size | Limit, method: string): Limit {
    if (typeof limit === 'object' && typeof limit?.bytes === 'number') return limit
    const bytes = parseSize(limit, `The limit of data.${method}()`)
    const own = this.#turn.ownLimit()
    return own && own.bytes < bytes ? own : { name: undefined, bytes, origin: `data.${method}()` }
  }
}

function withExtent<T>(value: T, { size, cutBy }: BytesSource): Capped<T> {
  return { value, written: size, complete: !cutBy }
}
