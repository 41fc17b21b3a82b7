import type { IncomingMessage, ServerResponse } from 'node:http'
import { performance } from 'node:perf_hooks'
import { alreadyRead, BodyError } from '@bodycap/errors'
import type { AnyRequest, AnyResponse } from '@bodycap/limits'
import { type Context, contextOf, type Scope } from '@bodycap/limits/internal'
import type { Buffered } from './buffered'
import { type ReadEvent, type RefusalEvent, readChannel, refusedChannel } from './channels'
import { Lifetime } from './lifetime'
import type { Reading } from './reading'
import { Wire } from './wire/wire'

/** Everything that is known about the body of one request. */
export class Exchange {
  readonly wire: Wire
  readonly res: ServerResponse | undefined
  /** The reader that took the stream. */
  takenBy: string | undefined
  /** Bytes of content read so far. */
  size = 0
  buffered: Buffered | undefined
  peekComplete = false
  /** What the last reader left in `body`. */
  givenBody: unknown
  /** The custom reader at work, whose options apply to `Data`. */
  current: Reading | undefined
  /** Results by reader, and what readers keep for the next one by format. */
  readonly memo = new Map<unknown, unknown>()
  readonly #startedAt = readChannel.hasSubscribers ? performance.now() : undefined
  #lifetime: Lifetime | undefined
  #refusal: BodyError | undefined
  #isReported = false

  private constructor(
    readonly req: IncomingMessage,
    readonly context: Context,
  ) {
    // The multer drop-in is also called with no response, or with a stand-in.
    const res = context.res as ServerResponse | undefined
    this.res = typeof res?.prependListener === 'function' ? res : undefined
    this.wire = new Wire(req, this.res)
  }

  static of(req: AnyRequest, res?: AnyResponse): Exchange {
    const context = contextOf(req, res)
    context.exchange ??= new Exchange(req as IncomingMessage, context)
    return context.exchange as Exchange
  }

  /** For entry points that are not given the response. */
  static withResponse(req: AnyRequest, res: AnyResponse | undefined, caller: string): Exchange {
    if (typeof req?.on !== 'function') {
      throw new TypeError(`${caller} takes a Node request. On Koa, import it from 'bodycap/koa'`)
    }
    if (contextOf(req, res).res) return Exchange.of(req)
    throw new TypeError(`${caller} cannot find the response: call Data.of(req, res) first`)
  }

  /** Whether any of the stream is gone, or promised to a reader. */
  get isConsumed(): boolean {
    const { req } = this
    return this.takenBy !== undefined || req.readableDidRead || Boolean(req.readableEncoding)
  }

  /** The bytes that a platform or `keepRaw` kept of a consumed body. */
  get rawBody(): Buffer | undefined {
    const rawBody = this.context.target.rawBody
    if (Buffer.isBuffer(rawBody)) return this.buffered?.cutBy ? undefined : rawBody
    const onRequest = (this.req as { rawBody?: unknown }).rawBody
    return Buffer.isBuffer(onRequest) ? onRequest : undefined
  }

  /** What other middleware has put in the place of a reader's `body`, which must not be undone. */
  get replacedBody(): unknown {
    const { body } = this.context.target
    return body === this.givenBody ? undefined : body
  }

  /** Why a consumed body cannot be read. */
  get consumedError(): BodyError {
    const { req, takenBy } = this
    if (this.#refusal) return this.#refusal
    if (takenBy) {
      return alreadyRead(`${takenBy}(). To read it twice, give the first reader keepRaw: true`)
    }
    if (req.readableEncoding) return alreadyRead('code that called req.setEncoding()')
    if (req.listenerCount('data') > 0) {
      return alreadyRead("a 'data' listener or a pipe. Mount the reader before that middleware")
    }
    const hasParser = this.context.target.body !== undefined
    return alreadyRead(hasParser ? 'another body parser' : 'earlier middleware')
  }

  /** Runs `cleanup` once the handler is done. With no response to watch, that is now. */
  onDone(scope: Scope, cleanup: () => void): void {
    if (this.res) {
      this.#lifetime ??= new Lifetime(this.res, this.context, scope.timeouts.hold)
      this.#lifetime.add(cleanup)
    } else {
      cleanup()
    }
  }

  /** Gives up on the body because of `error`, and returns that. */
  refuse({ scope, plan, hasStream }: Reading, error: unknown): unknown {
    const refusal = error instanceof BodyError ? error : undefined
    // What another reader or library is reading is not this one's to throw away.
    if (hasStream || !this.isConsumed) this.wire.abandon(scope.timeouts.linger, refusal)
    if (!refusal || refusal === this.#refusal) return error
    this.#refusal = refusal
    if (this.res && refusal.headers && !this.res.headersSent) {
      for (const [name, value] of Object.entries(refusal.headers)) this.res.setHeader(name, value)
    }
    if (refusedChannel.hasSubscribers) {
      refusedChannel.publish({
        req: this.req,
        reader: plan.name,
        error: refusal,
      } satisfies RefusalEvent)
    }
    return error
  }

  /** Publishes a finished read, once for the request. */
  report(reader: string): void {
    if (this.#isReported || this.#startedAt === undefined) return
    this.#isReported = true
    const duration = performance.now() - this.#startedAt
    readChannel.publish({ req: this.req, reader, bytes: this.size, duration } satisfies ReadEvent)
  }
}
