import type { IncomingMessage, ServerResponse } from 'node:http'
import { aborted, type BodyError } from '@bodycap/errors'
import { Discard } from './discard'
import { bufferedHead, lookAhead } from './look-ahead'
import { receive, receiveWhole } from './receive'
import {
  answerOf,
  declaredLength,
  hasAllArrived,
  hasReader,
  http2StreamOf,
  wasDropped,
} from './request'
import type { Consumer } from './source'
import { type Patience, Wait } from './wait'

/** The first bytes of a body, and whether they are known to be all of it. */
export interface Head {
  bytes: Buffer
  complete: boolean
}

const answeredFirst = () => aborted('The response was sent before the body had been read')

/** A request's stream. Nothing else in bodycap touches it. */
export class Wire {
  readonly #req: IncomingMessage
  readonly #res: ServerResponse | undefined
  /** More than one only if peeks overlap. */
  #waits: readonly Wait[] = []
  #waited = 0
  #isAnswered = false
  #linger: number | false | undefined
  #discard: Discard | undefined

  constructor(req: IncomingMessage, res: ServerResponse | undefined) {
    this.#req = req
    this.#res = res
  }

  async peek(size: number, patience: Patience): Promise<Head> {
    const req = this.#req
    const length = declaredLength(req)
    const wanted = Math.min(size, length ?? size)
    if (wanted > 0) await this.#waiting(patience, (wait) => lookAhead(req, wanted, wait))
    if (wanted > 0 && wasDropped(req)) throw answeredFirst()
    const bytes = bufferedHead(req, wanted)
    const total = length ?? (hasAllArrived(req) ? req.readableLength : undefined)
    return { bytes, complete: bytes.length === total }
  }

  async read(consume: Consumer, patience: Patience): Promise<void> {
    await this.#waiting(patience, (wait) => receive(this.#req, consume, wait))
    if (this.#res) answerOf(this.#res).off('finish', this.#onAnswer)
  }

  /** Whether nothing has looked at an HTTP/1 stream or given it up, and no answer is under way. */
  get isUntouched(): boolean {
    const req = this.#req
    if (req.httpVersionMajor !== 1 || req.readableFlowing !== null || req.destroyed) return false
    return this.#linger === undefined && !this.#discard && this.#res?.writableEnded === false
  }

  /** Takes a body that is all there, which needs no clock. Leaves any other alone. */
  takeWhole(): Promise<Buffer> | undefined {
    const req = this.#req
    const isAllThere = this.isUntouched && req.readableLength === declaredLength(req)
    return isAllThere ? receiveWhole(req) : undefined
  }

  /** Stops reading and throws the rest away. A `refusal` is the error that the app is given. */
  abandon(linger: number | false, refusal?: BodyError): void {
    for (const wait of this.#waits) {
      wait.fail(refusal ?? aborted('The body was given up before it had been read'))
    }
    if (this.#req.readableEnded || this.#req.destroyed) return
    this.#discard ??= new Discard(this.#req, this.#res, linger)
    this.#discard.refusal ??= refusal
    // A client that is too slow gets no second request on this connection.
    if (this.#res && refusal?.status === 408) this.#res.shouldKeepAlive = false
  }

  /** Abandons the body when the answer goes out, unless it has been read by then. */
  abandonOnAnswer(linger: number | false): void {
    // Prepended, to run before Node closes the connection.
    if (this.#res && this.#linger === undefined) {
      answerOf(this.#res).prependListener('finish', this.#onAnswer)
    }
    this.#linger = linger
  }

  async #waiting(patience: Patience, start: (wait: Wait) => Promise<void>): Promise<void> {
    if (wasDropped(this.#req) || (this.#isAnswered && !hasAllArrived(this.#req))) {
      throw answeredFirst()
    }
    this.#discard?.cancel()
    this.#discard = undefined
    this.abandonOnAnswer(patience.timeouts.linger)
    const wait = new Wait(this.#req, patience, this.#waited)
    this.#waits = [...this.#waits, wait]
    try {
      await start(wait)
    } finally {
      this.#waits = this.#waits.filter((other) => other !== wait)
      this.#waited += wait.clock.waited
    }
  }

  readonly #onAnswer = (): void => {
    const req = this.#req
    answerOf(this.#res as ServerResponse).off('finish', this.#onAnswer)
    this.#isAnswered = true
    if (this.#waits.length > 0) {
      if (hasAllArrived(req) || http2StreamOf(req)?.aborted) return
      const error = answeredFirst()
      for (const wait of this.#waits) wait.fail(error)
    } else if (hasReader(req)) {
      // Another parser or a proxy has taken over.
      return
    }
    this.abandon(this.#linger ?? false)
  }
}
