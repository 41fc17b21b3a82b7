import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'
import type { Context } from '@bodycap/limits/internal'
import type { Host } from '../host'
import { Lifetime } from './lifetime'
import { NodeSource } from './node-source'
import { isAnswered, isStream } from './request'

/** What a framework changes, if it wraps Node's request as Koa does. */
export interface Framework {
  /** Where results go, given what callbacks get. */
  targetOf(subject: unknown): object
  /** Reports a handler that is done without a call of `res.end()`. */
  watchHandler(subject: unknown, onDone: () => void): void
}

/** A request of Node's HTTP/1 or HTTP/2 server. */
export class NodeHost implements Host {
  readonly source: NodeSource | undefined
  framework: Framework | undefined
  #lifetime: Lifetime | undefined

  constructor(
    readonly req: IncomingMessage,
    readonly context: Context,
  ) {
    this.source = isStream(req) ? new NodeSource(req, this) : undefined
  }

  /** The multer drop-in is also called with no response, or with a stand-in. */
  get res(): ServerResponse | undefined {
    const res = this.context.res as ServerResponse | undefined
    return typeof res?.prependListener === 'function' ? res : undefined
  }

  get headers(): IncomingHttpHeaders {
    return this.req.headers ?? {}
  }

  get target(): Record<string, unknown> {
    return (this.framework?.targetOf(this.context.subject) ?? this.req) as Record<string, unknown>
  }

  onDone(hold: number | false, cleanup: () => void): void {
    const { res } = this
    if (res && !this.#lifetime) {
      this.#lifetime = new Lifetime(res, hold)
      this.framework?.watchHandler(this.context.subject, this.#lifetime.onHandlerDone)
    }
    if (this.#lifetime) this.#lifetime.add(cleanup)
    else cleanup()
  }

  onHangUp(listener: () => void): void {
    const { res } = this
    res?.once('close', () => isAnswered(res) || listener())
  }

  setHeaders(headers: Readonly<Record<string, string>>): void {
    const { res } = this
    if (!res || res.headersSent) return
    for (const [name, value] of Object.entries(headers)) res.setHeader(name, value)
  }
}
