import type { Limit, LimitName, Scope } from '@bodycap/limits/internal'
import { type HeaderValue, parseContentType } from '@bodycap/text'
import { Claim } from './budget'
import { type Buffered, type Cap, checkVerified } from './buffered'
import { collect } from './collect'
import type { Exchange } from './exchange'
import { flow } from './flow'
import type { Plan } from './readers/options'
import { declaredLength } from './wire/request'
import { type Consumer, Cut, fromBytes } from './wire/source'
import type { Patience } from './wire/wait'
import type { Head } from './wire/wire'

/** One reader's turn at one request. Every byte that a reader gets comes through here. */
export class Reading {
  readonly scope: Scope
  /** Whether this is the reading that took the request's stream. */
  hasStream = false
  /** Whether it has a `verify` or `keepRaw` that has not yet seen the body. */
  owesInspection: boolean
  #contentType: HeaderValue | undefined
  #signal: AbortSignal | undefined
  #memory: Claim | undefined

  constructor(
    readonly exchange: Exchange,
    readonly plan: Plan,
    contentType?: HeaderValue,
  ) {
    const { scope } = exchange.context
    this.scope = plan.layer ? scope.with(plan.layer) : scope
    this.owesInspection = Boolean(plan.options.verify || plan.options.keepRaw)
    this.#contentType = contentType
  }

  get contentType(): HeaderValue {
    this.#contentType ??= parseContentType(this.exchange.req.headers['content-type'])
    return this.#contentType
  }

  /** The reader's `signal` for this request. */
  get signal(): AbortSignal | undefined {
    this.#signal ??= this.plan.options.signal?.(this.exchange.context.subject)
    return this.#signal
  }

  get patience(): Patience {
    return { timeouts: this.scope.timeouts, signal: this.signal }
  }

  /** The memory held for this body, until the handler is done or the body is refused. */
  get memory(): Claim {
    if (!this.#memory) {
      const claim = new Claim(this.scope.budget, 'memory')
      this.#memory = claim
      if (this.scope.budget) this.exchange.onDone(this.scope, () => claim.close())
    }
    return this.#memory
  }

  /** The reader's `limit` option under the given name. */
  ownLimit(name?: string): Limit | undefined {
    const { limit, name: reader } = this.plan
    return limit === undefined ? undefined : { name, bytes: limit, origin: `${reader}({ limit })` }
  }

  /** The limit on the whole body. */
  limit(name: LimitName): Limit {
    return this.ownLimit(name) ?? this.scope.limit(name)
  }

  /** Whether there is a body. Without a declared length, that takes a wait for its first byte. */
  hasBody(): boolean | Promise<boolean> {
    const { exchange } = this
    const length = declaredLength(exchange.req)
    if (length !== undefined) return length > 0
    if (exchange.isConsumed) return exchange.rawBody?.length !== 0
    if (exchange.req.readableEnded) return Boolean(exchange.rawBody?.length)
    return exchange.wire.peek(1, this.patience).then(({ bytes }) => bytes.length > 0)
  }

  async peek(size: number): Promise<Head> {
    const { exchange } = this
    const kept = this.#keptBytes()
    const head = kept
      ? { bytes: Buffer.from(kept.subarray(0, size)), complete: kept.length <= size }
      : await exchange.wire.peek(size, this.patience)
    exchange.peekComplete ||= head.complete
    return head
  }

  /** Whether the bytes must come from somewhere other than the stream. */
  get isStreamGone(): boolean {
    const { exchange } = this
    if (this.hasStream) return exchange.req.readableDidRead
    return exchange.isConsumed || (exchange.req.readableEnded && exchange.rawBody !== undefined)
  }

  /** Keeps the stream for this reading. If that is gone, gives the bytes kept of it, or throws. */
  take(): Buffer | undefined {
    const kept = this.#keptBytes()
    if (kept) return kept
    this.claimStream()
    this.exchange.wire.abandonOnAnswer(this.scope.timeouts.linger)
    return undefined
  }

  /** Keeps other readers off the stream. */
  claimStream(): void {
    this.hasStream = true
    this.exchange.takenBy = this.plan.name
    // Tells body-parser 1 that there is nothing left for it.
    const req = this.exchange.req as { _body?: boolean }
    req._body = true
  }

  /** Feeds the inflated body to `consume`. Resolves to whether that was all of it. */
  async stream(cap: Cap, consume: Consumer): Promise<boolean> {
    if (!this.owesInspection) return !(await flow(this, cap, consume))
    const { bytes, cutBy } = await this.buffer(cap, this.plan.name)
    try {
      await fromBytes(bytes)(consume)
    } catch (error) {
      if (error instanceof Cut) return false
      throw error
    }
    return !cutBy
  }

  /** The inflated body, verified. An earlier reader of the same `format` shares its bytes. */
  async buffer(cap: Cap, format: string): Promise<Buffered> {
    const { exchange } = this
    let buffered = exchange.buffered
    if (buffered?.format === format) {
      buffered = buffered.recapped(cap)
    } else {
      buffered = await collect(this, cap, format)
      exchange.buffered ??= buffered
    }
    const { verify, keepRaw } = this.plan.options
    if (verify) await checkVerified(verify, exchange.context, buffered.bytes)
    if (keepRaw) exchange.context.target.rawBody = buffered.bytes
    this.owesInspection = false
    return buffered
  }

  /** For a reader that has its result without reading: its own `verify` is never skipped. */
  async inspectAgain(cap: Cap): Promise<void> {
    if (this.owesInspection)
      await this.buffer(cap, this.exchange.buffered?.format ?? this.plan.name)
  }

  /** Stops reading, and throws the rest of the body away. */
  abandon(): void {
    if (this.hasStream) this.exchange.wire.abandon(this.scope.timeouts.linger)
  }

  /** Gives up on the body because of `error`, and returns that. */
  refuse(error: unknown): unknown {
    this.#memory?.release()
    return this.exchange.refuse(this, error)
  }

  /** What stands in for a stream that is gone. Throws if nothing does. */
  #keptBytes(): Buffer | undefined {
    if (!this.isStreamGone) return undefined
    const { rawBody } = this.exchange
    if (!rawBody) throw this.exchange.consumedError
    return rawBody
  }
}
