import type { IncomingMessage, ServerResponse } from 'node:http'
import { aborted, BodyError } from '@bodycap/errors'
import { declaredLength } from '../host'
import type { Consumer, Head, LiveSource } from '../stream/source'
import { type Patience, type Wait, Waits } from '../stream/wait'
import { Discard } from './discard'
import { bufferedHead, lookAhead } from './look-ahead'
import { receive } from './receive'
import {
  answerOf,
  hasAllArrived,
  hasReader,
  http2StreamOf,
  wasAborted,
  wasDropped,
} from './request'

const answeredFirst = () => aborted('The response was sent before the body had been read')

/** A Node request's stream. Nothing outside this folder touches it. */
export class NodeSource implements LiveSource {
  readonly #req: IncomingMessage
  readonly #host: { readonly res: ServerResponse | undefined }
  readonly #waits = new Waits()
  #isAnswered = false
  /** Set while the answer is watched for. */
  #linger: number | false | undefined
  #discard: Discard | undefined

  constructor(req: IncomingMessage, host: { readonly res: ServerResponse | undefined }) {
    this.#req = req
    this.#host = host
  }

  get consumer(): string | undefined {
    const req = this.#req
    if (req.readableEncoding) return 'code that called req.setEncoding()'
    if (!req.readableDidRead) return undefined
    if (!this.isTapped) return 'another body parser, or other middleware'
    return "a 'data' listener or a pipe. Mount the reader before that middleware"
  }

  get isTapped(): boolean {
    return this.#req.listenerCount('data') > 0
  }

  get hasEnded(): boolean {
    return this.#req.readableEnded
  }

  async peek(size: number, patience: Patience): Promise<Head> {
    const req = this.#req
    const length = declaredLength(req.headers)
    const wanted = Math.min(size, length ?? size)
    if (wanted > 0) await lookAhead(req, wanted, this.#startWait(patience))
    if (wanted > 0 && wasDropped(req)) throw answeredFirst()
    const bytes = bufferedHead(req, wanted)
    const total = length ?? (hasAllArrived(req) ? req.readableLength : undefined)
    return { bytes, complete: bytes.length === total }
  }

  read(consume: Consumer, patience: Patience): Promise<void> {
    return receive(this.#req, consume, this.#startWait(patience))
  }

  claim(linger: number | false): void {
    // Tells body-parser 1 that there is nothing left for it.
    const req = this.#req as { _body?: boolean }
    req._body = true
    if (!this.#isTooLate) this.#keepUntilAnswer(linger)
  }

  discard(linger: number | false, reason?: unknown): void {
    const { res } = this.#host
    this.#waits.fail(reason)
    if (this.#req.readableEnded || this.#req.destroyed) return
    this.#discard ??= new Discard(this.#req, res, linger)
    if (!(reason instanceof BodyError)) return
    this.#discard.refusal ??= reason
    // A client that is too slow gets no second request on this connection.
    if (res && reason.status === 408) res.shouldKeepAlive = false
  }

  get #isTooLate(): boolean {
    return wasDropped(this.#req) || (this.#isAnswered && !hasAllArrived(this.#req))
  }

  #startWait(patience: Patience): Wait {
    const req = this.#req
    if (this.#isTooLate) throw answeredFirst()
    this.#keepUntilAnswer(patience.timeouts.linger)
    if (wasAborted(req)) throw aborted()
    const wait = this.#waits.start(patience)
    const onError = (cause: unknown) => wait.fail(aborted(undefined, cause))
    // A request also closes after its last byte, while a slow consumer may still be at work.
    const onClose = () => (wasAborted(req) || !hasAllArrived(req)) && wait.fail(aborted())
    req.on('error', onError).on('close', onClose)
    wait.onEnd(() => req.off('error', onError).off('close', onClose))
    return wait
  }

  /** Calls off a discard that a refusal has asked for, and discards at the answer instead. */
  #keepUntilAnswer(linger: number | false): void {
    const { res } = this.#host
    this.#discard?.cancel()
    this.#discard = undefined
    // Prepended, to run before Node closes the connection.
    if (res && this.#linger === undefined) {
      answerOf(res).prependOnceListener('finish', () => this.#onAnswer())
    }
    this.#linger = linger
  }

  #onAnswer(): void {
    const req = this.#req
    this.#isAnswered = true
    if (this.#waits.isWaiting) {
      if (hasAllArrived(req) || http2StreamOf(req)?.aborted) return
      this.#waits.fail(answeredFirst())
    } else if (req.readableEnded || hasReader(req)) {
      // It has been read, or another parser or a proxy has taken over.
      return
    }
    this.discard(this.#linger ?? false)
  }
}
