import type { IncomingMessage } from 'node:http'
import { alreadyRead, BodyError } from '@bodycap/errors'
import type { AnyRequest, AnyResponse } from '@bodycap/limits'
import { contextOf } from '@bodycap/limits/internal'
import { publishRead, startTiming } from './channels'
import type { Host } from './host'
import { NodeHost } from './node/node-host'
import { isStillEncoded } from './stream/codings'
import { BytesSource, type Source } from './stream/source'

/** Whoever has a turn at a body: a reader, or a handler. */
export interface Taker {
  readonly name: string
  /** Takers of one format share what the first has read. */
  readonly format: unknown
}

/** What a reader made of the body, for the next reader of its format. */
export interface Result {
  format: unknown
  /** What it passed to `data.keep()`. */
  kept: unknown
  /** What it left in `req.body`. */
  body: unknown
}

interface Taken {
  by: Taker
  /** Bytes of content, so far. */
  size: number
  /** The content, if it was read into memory. */
  bytes?: BytesSource
}

export type State =
  | { is: 'unread' }
  | ({ is: 'reserved' | 'reading' } & Taken)
  | ({ is: 'read'; results: Result[] } & Taken)
  | ({ is: 'failed'; error: unknown } & Taken)

const UNREAD: State = { is: 'unread' }
// A registered symbol, so that two copies of bodycap in one app see the same state.
const BODY = Symbol.for('bodycap.body')
type Holder = { [BODY]?: RequestBody }

/** A second attempt at a stream says nothing about the first, which may still be flowing. */
export function isSecondAttempt(error: unknown): boolean {
  return error instanceof BodyError && error.type === 'stream.not.readable'
}

/** The state of one request's body. Only this class changes it. */
export class RequestBody {
  /** What `Data.of()` gives: the handler's, or that of the reader at work. */
  data: object | undefined
  /** What each reader's `of()` gives or throws. */
  readonly outcomes = new Map<object, () => unknown>()
  /** True once a peek has seen the whole body. */
  isPeekedWhole = false
  #state = UNREAD
  #startedAt = startTiming()

  constructor(readonly host: Host) {
    ;(host.req as Holder)[BODY] = this
  }

  static known(req: object | undefined): RequestBody | undefined {
    return (req as Holder | undefined)?.[BODY]
  }

  /** A request that no other host has taken in is Node's. */
  static of(req: AnyRequest | Request, res?: AnyResponse): RequestBody {
    const context = contextOf(req, res)
    return RequestBody.known(req) ?? new RequestBody(new NodeHost(req as IncomingMessage, context))
  }

  /** For entry points that may not be given the response. */
  static inHandler(
    req: AnyRequest | Request,
    res: AnyResponse | undefined,
    caller: string,
  ): RequestBody {
    const known = RequestBody.known(req)
    if (!known && typeof (req as AnyRequest)?.on !== 'function') {
      throw new TypeError(
        `${caller} takes a Node request. On Koa, import it from 'bodycap/koa'. For a fetch Request, call it inside withBody()`,
      )
    }
    if (contextOf(req, res).res || known) return RequestBody.of(req)
    throw new TypeError(`${caller} cannot find the response: call Data.of(req, res) first`)
  }

  get state(): Readonly<State> {
    return this.#state
  }

  /** Whether the client's stream is there to be read by `taker`. */
  isOpenTo(taker: Taker): boolean {
    const state = this.#state
    const { source } = this.host
    if (!source || source.consumer) return false
    if (state.is === 'reserved') return state.by === taker
    return state.is === 'unread' && !(source.hasEnded && this.rawBody)
  }

  /** The bytes that a platform or `keepRaw` kept of a consumed body. */
  get rawBody(): Buffer | undefined {
    const state = this.#state
    if (state.is !== 'unread' && state.bytes?.cutBy) return undefined
    const { target, req } = this.host
    return [target.rawBody, (req as { rawBody?: unknown }).rawBody].find(Buffer.isBuffer)
  }

  /** The client's stream, or what stands in for it once that is gone. Throws if nothing does. */
  sourceFor(taker: Taker): Source {
    const state = this.#state
    const { source, headers } = this.host
    if (source && this.isOpenTo(taker)) return source
    if (state.is !== 'unread' && state.bytes && state.by.format === taker.format) return state.bytes
    const { rawBody } = this
    if (!rawBody && state.is === 'reserved' && state.by === taker) {
      throw alreadyRead(`other code, or thrown away at the answer, before ${taker.name}() read it`)
    }
    if (!rawBody) throw this.whyGone()
    const isPlatforms = state.is === 'unread' || rawBody !== state.bytes?.bytes
    const isEncoded = isPlatforms && isStillEncoded(rawBody, headers)
    return new BytesSource([rawBody], undefined, isEncoded)
  }

  /** Why the stream cannot be read. */
  whyGone(): BodyError {
    const state = this.#state
    if (state.is === 'failed' && state.error instanceof BodyError) return state.error
    if (state.is === 'unread')
      return alreadyRead(this.host.source?.consumer ?? 'a mock, in another format')
    return alreadyRead(`${state.by.name}(). To read it twice, give the first reader keepRaw: true`)
  }

  /** Keeps other readers off the stream. */
  reserve(by: Taker, linger: number | false): void {
    if (this.#state.is !== 'unread') return
    this.#state = { is: 'reserved', by, size: 0 }
    this.host.source?.claim(linger)
  }

  /** Starts the flow. The caller counts bytes into what this gives. */
  begin(by: Taker): { size: number } {
    const state = this.#state
    // A platform's `rawBody` outlasts a read that failed.
    const isRetry = state.is === 'failed' && !state.bytes
    if (state.is !== 'unread' && state.is !== 'reserved' && !isRetry) return { size: 0 }
    this.#state = { is: 'reading', by, size: 0 }
    return this.#state
  }

  end(by: Taker, bytes?: BytesSource): void {
    const state = this.#state
    if (state.is !== 'reading' || state.by !== by) return
    this.#state = { is: 'read', by, size: state.size, bytes, results: [] }
  }

  /** Notes a reader's result. `size` is that of a body which another library has read. */
  record(by: Taker, result: Result, size: number | undefined): void {
    const state = this.#state
    if (state.is === 'read') state.results.unshift(result)
    else if (state.is === 'failed' && state.bytes)
      this.#state = { ...state, is: 'read', results: [result] }
    else if (size !== undefined) this.#state = { is: 'read', by, size, results: [result] }
  }

  /** Leaves the body as another library would: consumed, with only `req.body` to show for it. */
  disown(): void {
    this.#state = UNREAD
  }

  /** Throws the rest away, unless another reader or library is reading it. */
  discard(taker: Taker, linger: number | false, reason?: unknown): void {
    const state = this.#state
    const isTakers = state.is === 'unread' ? this.isOpenTo(taker) : state.by === taker
    if (isTakers) this.host.source?.discard(linger, reason)
  }

  /** Gives up on the body because of `error`. An unread one may yet go to another reader. */
  refuse(taker: Taker, linger: number | false, error: unknown): void {
    const state = this.#state
    const isFirst = !isSecondAttempt(error)
    if (isFirst) this.discard(taker, linger, error)
    const isSettled = state.is === 'failed' || (state.is === 'read' && state.results.length > 0)
    if (state.is !== 'unread' && state.by === taker && !isSettled && isFirst) {
      this.#state = { is: 'failed', by: taker, size: state.size, bytes: state.bytes, error }
    }
    if (error instanceof BodyError && error.headers) this.host.setHeaders(error.headers)
  }

  /** Publishes a finished read, once for the request. */
  report({ name }: Taker): void {
    const state = this.#state
    if (this.#startedAt === undefined || (state.is !== 'read' && state.is !== 'unread')) return
    publishRead(this.host.req, name, state.is === 'read' ? state.size : 0, this.#startedAt)
    this.#startedAt = undefined
  }
}
