import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http'
import type { Socket } from 'node:net'
import type { BodyError } from '@bodycap/errors'
import { clearImmediate, setImmediate } from '../schedule'
import { sendWithheldContinue, withholdContinue } from './defer-continue'
import { answerOf, hasAllArrived, http2StreamOf, isAnswered } from './request'

/** How long the app still has to answer a refusal once `linger` has run out. */
const ANSWER_GRACE_MS = 1000
const QUIET_MS = 250

/**
 * Throws away the unwanted rest of a body, and closes the connection if that outlasts `linger`.
 * Closing at once would reset a client that writes all its body before it reads the answer.
 */
export class Discard {
  /** The refusal that caused this, if one did. */
  refusal: BodyError | undefined
  readonly #req: IncomingMessage
  readonly #res: ServerResponse | undefined
  readonly #socket: Socket | undefined
  readonly #start: NodeJS.Immediate
  #timer: NodeJS.Timeout | undefined
  /** Set once Node has asked to close the connection. */
  #quietCheck: NodeJS.Timeout | undefined

  constructor(req: IncomingMessage, res: ServerResponse | undefined, linger: number | false) {
    this.#req = req
    this.#res = res
    // Not at once: the app may catch the error and hand the untouched body to another reader.
    this.#start = setImmediate(() => {
      withholdContinue(req)
      req.resume()
    })
    if (req.complete || hasAllArrived(req) || req.socket?.destroyed) return

    if (linger !== false) this.#timer = setTimeout(() => this.#expire(), linger).unref()
    req.on('end', this.#finish).on('close', this.#finish)
    if (http2StreamOf(req) || typeof req.socket?.destroySoon !== 'function') return

    this.#socket = req.socket.on('close', this.#finish)
    // Node calls this after a response with `Connection: close`.
    this.#socket.destroySoon = this.#closeLater
    // Express's default error handler answers only a request that looks finished.
    req.complete = true
    req.readable = false
  }

  /** Gives the body back. Only for a body of which nothing has been read. */
  cancel(): void {
    clearImmediate(this.#start)
    this.#finish()
    if (this.#res) sendWithheldContinue(this.#req, this.#res)
    if (!this.#socket) return
    this.#req.complete = hasAllArrived(this.#req)
    this.#req.readable = true
  }

  readonly #finish = (): void => {
    clearTimeout(this.#timer)
    this.#req.off('end', this.#finish).off('close', this.#finish)
    if (this.#res) answerOf(this.#res).off('finish', this.#close)
    if (!this.#socket) return
    Reflect.deleteProperty(this.#socket.off('close', this.#finish), 'destroySoon')
    clearInterval(this.#quietCheck)
    if (this.#quietCheck) this.#socket.destroySoon()
  }

  /** A quiet client may be reading until the close. One that still writes would fail on it. */
  readonly #closeLater = (): void => {
    const socket = this.#socket as Socket
    let { bytesRead } = socket
    this.#quietCheck ??= setInterval(() => {
      if (socket.bytesRead === bytesRead) socket.end()
      bytesRead = socket.bytesRead
    }, QUIET_MS).unref()
  }

  #expire(): void {
    const res = this.#res
    this.#req.pause()
    if (!res || (http2StreamOf(res) ?? res).writableFinished) {
      this.#close()
      return
    }
    res.shouldKeepAlive = false
    answerOf(res).once('finish', this.#close)
    if (this.refusal) this.#timer = setTimeout(() => this.#giveUp(res), ANSWER_GRACE_MS).unref()
  }

  /** Answers behind the response object's back, so that a late answer from the app cannot throw. */
  #giveUp(res: ServerResponse): void {
    const { status, headers } = this.refusal as BodyError
    if (res.socket === this.#socket && !res.headersSent && !isAnswered(res)) {
      const fields = Object.entries({ ...headers, Connection: 'close', 'Content-Length': 0 })
      const lines = fields.map(([name, value]) => `${name}: ${value}\r\n`).join('')
      this.#socket?.write(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${lines}\r\n`)
    }
    this.#close()
  }

  readonly #close = (): void => {
    this.#finish()
    this.#socket?.destroy()
    const stream = http2StreamOf(this.#req)
    stream?.close()
    // An HTTP/2 stream is freed only once what it still holds has been read.
    if (stream) this.#req.resume()
  }
}
