import type { IncomingHttpHeaders } from 'node:http'
import { type Context, contextOf } from '@bodycap/limits/internal'
import type { Host } from '../host'
import { WebLifetime } from './web-lifetime'
import { WebSource } from './web-source'

/** A fetch `Request`. Handlers may be given it one inside another, or one after another. */
export class WebHost implements Host {
  readonly headers: IncomingHttpHeaders
  readonly context: Context
  readonly target: Record<string, unknown> = {}
  readonly source: WebSource
  /** What a refusal wants on the answer. */
  readonly answerHeaders: Record<string, string> = {}
  #lifetime: WebLifetime | undefined
  #isServing = false

  constructor(readonly req: Request) {
    this.headers = Object.fromEntries(req.headers)
    this.context = contextOf(req)
    this.source = new WebSource(req)
  }

  onDone(hold: number | false, cleanup: () => void): void {
    this.#lifetime?.add(hold, cleanup)
  }

  onHangUp(listener: () => void): void {
    this.req.signal.addEventListener('abort', listener)
  }

  setHeaders(headers: Readonly<Record<string, string>>): void {
    Object.assign(this.answerHeaders, headers)
  }

  /** Gives the response of `handle`, and cleans up after it. */
  async serve(handle: () => Promise<Response>): Promise<Response> {
    // Inside another handler, that one decides when the request is done.
    if (this.#isServing) return handle()
    const discard = () => this.source.discard(this.context.scope.timeouts.linger)
    const lifetime = new WebLifetime(this.req.signal, discard)
    this.#lifetime?.passTo(lifetime)
    this.#lifetime = lifetime
    this.#isServing = true
    try {
      const response = await handle()
      if (lifetime.isHolding || !this.source.hasEnded) return lifetime.endWith(response)
      lifetime.end()
      return response
    } catch (error) {
      lifetime.end()
      throw error
    } finally {
      this.#isServing = false
    }
  }
}
