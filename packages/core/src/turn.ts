import type { ServerResponse } from 'node:http'
import { alreadyRead, BodyError, tooLarge } from '@bodycap/errors'
import type { Limit, LimitName, Scope } from '@bodycap/limits'
import { type HeaderValue, parseContentType } from '@bodycap/text'
import { Claim } from './budget'
import { ByteList } from './byte-list'
import { publishRefusal } from './channels'
import { declaredLength } from './host'
import type { Plan } from './reader/options'
import { isSecondAttempt, type RequestBody, type Taker } from './request-body'
import { codingsOf } from './stream/codings'
import { flow } from './stream/flow'
import { BytesSource, type Consumer, type Cut, type Head, type Source } from './stream/source'
import { calledOff, type Patience } from './stream/wait'

const UNLIMITED = { name: undefined, bytes: Number.POSITIVE_INFINITY, origin: undefined }

/** One taker's turn at a body, under its own options. Every byte that it gets comes through here. */
export class Turn implements Taker {
  /** What it leaves for the next reader of its format. */
  kept: unknown
  #owesInspection: boolean
  /** The bytes that it has taken off the wire. */
  received = 0
  /** A reader reports a read once it has parsed the body; anything else, when the body ends. */
  #mayReport: boolean
  /** The limit for which the stream is kept. */
  #reservedFor: Limit | undefined
  #signal: AbortSignal | undefined
  #memory: Claim | undefined

  constructor(
    readonly body: RequestBody,
    readonly plan: Plan,
    readonly type: HeaderValue = parseContentType(body.host.headers['content-type']),
    readonly format: unknown = plan.name,
  ) {
    this.#mayReport = !plan.parses
    this.#owesInspection = Boolean(plan.options.verify || plan.options.keepRaw)
  }

  get name(): string {
    return this.plan.name
  }

  /** Whether it has a `verify` or `keepRaw` that has not yet seen the body. */
  get owesInspection(): boolean {
    return this.#owesInspection
  }

  get scope(): Scope {
    const { scope } = this.body.host.context
    return this.plan.layer ? scope.with(this.plan.layer) : scope
  }

  /** The memory held for this body, until the handler is done or the body is refused. */
  get memory(): Claim {
    if (!this.#memory) {
      const { budget, timeouts } = this.scope
      const claim = new Claim(budget, 'memory')
      this.#memory = claim
      if (budget) this.body.host.onDone(timeouts.hold, () => claim.close())
    }
    return this.#memory
  }

  /** The `limit` option if that is set, and otherwise the named limit. */
  limit(name: LimitName): Limit {
    return this.ownLimit(name) ?? this.scope.limit(name)
  }

  ownLimit(name?: string): Limit | undefined {
    const { limit: bytes } = this.plan
    return bytes === undefined ? undefined : { name, bytes, origin: `${this.name}({ limit })` }
  }

  /** Whether there is a body. Without a declared length, that takes a wait for its first byte. */
  hasBody(): boolean | Promise<boolean> {
    const { body } = this
    const { headers, source, target } = body.host
    if (!source) return (target.body ?? body.rawBody) !== undefined
    const length = declaredLength(headers)
    if (length !== undefined) return length > 0
    if (!body.isOpenTo(this)) return body.rawBody?.length !== 0
    return !source.hasEnded && source.peek(1, this.#patience).then(({ bytes }) => bytes.length > 0)
  }

  async peek(size: number): Promise<Head> {
    const head = await this.body.sourceFor(this).peek(size, this.#patience)
    this.body.isPeekedWhole ||= head.complete
    return head
  }

  /** Keeps the stream for this turn. Throws if that is gone, and nothing stands in for it. */
  reserve(limit: Limit): void {
    if (this.#reservedFor) throw alreadyRead('an earlier data.open()')
    this.#takeSource()
    this.#reservedFor = limit
  }

  /** Feeds the inflated body to `consume`. Resolves to whether that was all of it. */
  async stream(limit: Limit, capped: boolean, consume: Consumer): Promise<boolean> {
    if (this.#owesInspection) await this.collect(limit, capped)
    const cut = await this.#flow(limit, capped, consume)
    this.#end()
    return !cut
  }

  /** The inflated body in memory, verified. */
  async collect(limit: Limit, capped: boolean): Promise<BytesSource> {
    const list = new ByteList()
    const { state } = this.body
    const isHeld = state.is !== 'unread' && state.bytes !== undefined
    const cut = await this.#flow(limit, capped, (chunk) => {
      if (!isHeld) this.memory.take(chunk.length)
      list.push(chunk)
    })
    const content = new BytesSource(list.takeChunks(), cut?.limit)
    this.#end(content)
    if (this.#owesInspection) await this.#inspect(content.bytes)
    return content
  }

  /** For a reader that has its result without the bytes, so that its `verify` is never skipped. */
  inspectAgain(): Promise<unknown> {
    const isInMemory = !this.body.isOpenTo(this)
    return this.collect(
      isInMemory ? UNLIMITED : (this.#reservedFor ?? this.limit('raw')),
      isInMemory,
    )
  }

  /** Publishes the read: now, or if the stream is still open, when it ends. */
  report(): void {
    this.#mayReport = true
    this.body.report(this)
  }

  /** Stops reading, and throws the rest of the body away. */
  discard(): void {
    if (this.body.state.is !== 'unread') this.body.discard(this, this.scope.timeouts.linger)
  }

  /** Gives up on the body because of `error`, publishes that under `name`, and returns it. */
  refuse<Reason>(error: Reason, name = this.name): Reason {
    if (!isSecondAttempt(error)) this.#memory?.release()
    this.body.refuse(this, this.scope.timeouts.linger, error)
    if (error instanceof BodyError) publishRefusal(this.body.host.req, name, error)
    return error
  }

  get #patience(): Patience {
    this.#signal ??= this.plan.options.signal?.(this.body.host.context.subject)
    return { timeouts: this.scope.timeouts, signal: this.#signal }
  }

  #takeSource(): Source {
    const source = this.body.sourceFor(this)
    if (source === this.body.host.source) this.body.reserve(this, this.scope.timeouts.linger)
    return source
  }

  #end(content?: BytesSource): void {
    this.body.end(this, content)
    if (this.#mayReport) this.body.report(this)
  }

  async #flow(limit: Limit, capped: boolean, consume: Consumer): Promise<Cut | undefined> {
    const { body } = this
    const { headers, context } = body.host
    const { inflate = true, onProgress } = this.plan.options
    const { timeouts, signal } = this.#patience
    const codings = codingsOf(headers['content-encoding'], inflate)
    const length = declaredLength(headers)
    // Up to here the body is untouched, so that a refused one can still go to another reader.
    if (!capped && (length ?? 0) > limit.bytes) throw tooLarge(limit)
    if (signal?.aborted) throw calledOff(signal)
    const source = this.#takeSource()
    const count = body.begin(this)
    const onReceived = (received: number) => {
      this.received = received
      return onProgress?.({ received, total: length }, context.subject)
    }
    const memory = () => this.memory
    const course = { timeouts, signal, limit, capped, codings, length, memory, onReceived }
    const cut = await flow(source, course, (chunk) => {
      count.size += chunk.length
      return consume(chunk)
    })
    if (cut) this.discard()
    return cut
  }

  async #inspect(bytes: Buffer): Promise<void> {
    const { verify, keepRaw } = this.plan.options
    const { context, target } = this.body.host
    const failed = (cause?: unknown) =>
      new BodyError('entity.verify.failed', 'The body did not pass verification', { cause })
    try {
      if ((await verify?.(context.subject, context.res as ServerResponse, bytes)) === false) {
        throw failed()
      }
    } catch (error) {
      throw error instanceof BodyError ? error : failed(error)
    }
    if (keepRaw) target.rawBody = bytes
    this.#owesInspection = false
  }
}
