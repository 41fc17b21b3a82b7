import type { IncomingHttpHeaders } from 'node:http'
import { type Context, contextOf } from '@bodycap/limits/internal'
import type { Host } from '../host'
import { setImmediate } from '../schedule'
import { WebSource } from './web-source'

/** A fetch `Request`, and the lifetime of what is held for it. */
export class WebHost implements Host {
  readonly headers: IncomingHttpHeaders
  readonly context: Context
  readonly target: Record<string, unknown> = {}
  readonly source: WebSource
  /** What a refusal wants on the answer. */
  readonly answerHeaders: Record<string, string> = {}
  /** Gone once they have run. */
  #cleanups: (() => void)[] | undefined = []
  #hold: number | false = false
  #timer: NodeJS.Timeout | undefined

  constructor(readonly req: Request) {
    this.headers = Object.fromEntries(req.headers)
    this.context = contextOf(req)
    this.source = new WebSource(req)
  }

  onDone(hold: number | false, cleanup: () => void): void {
    // A read that ended after the answer: its caller gets one turn to use or keep the result.
    if (!this.#cleanups) return void setImmediate(cleanup)
    this.#cleanups.push(cleanup)
    this.#hold = hold
    if (this.req.signal.aborted) this.#awaitClient()
    else this.req.signal.addEventListener('abort', this.#awaitClient)
  }

  onHangUp(listener: () => void): void {
    this.req.signal.addEventListener('abort', listener)
  }

  setHeaders(headers: Readonly<Record<string, string>>): void {
    Object.assign(this.answerHeaders, headers)
  }

  /** Gives the handler's response, and runs the cleanups when its body has ended or been cancelled. */
  endWith(response: Response): Response {
    const isHolding = this.#cleanups?.length || !this.source.hasEnded
    const body = isHolding && !this.req.signal.aborted ? response?.body : undefined
    if (!body || body.locked) {
      this.end()
      return response
    }
    const reader = body.getReader()
    const pull = async (controller: ReadableStreamDefaultController) => {
      // Until the handler gives a chunk, it is not the client that is being waited for.
      clearTimeout(this.#timer)
      const { done, value } = await reader.read().catch((error) => {
        this.end()
        throw error
      })
      if (done) this.end()
      if (done) return controller.close()
      this.#awaitClient()
      controller.enqueue(value)
    }
    const cancel = (reason: unknown) => {
      this.end()
      return reader.cancel(reason)
    }
    this.req.signal.addEventListener('abort', () => this.end())
    this.#awaitClient()
    return new Response(new ReadableStream({ pull, cancel }, { highWaterMark: 0 }), response)
  }

  end(): void {
    const cleanups = this.#cleanups ?? []
    this.#cleanups = undefined
    clearTimeout(this.#timer)
    this.source.discard(this.context.scope.timeouts.linger)
    for (const cleanup of cleanups) cleanup()
  }

  readonly #awaitClient = (): void => {
    clearTimeout(this.#timer)
    if (this.#hold === false || !this.#cleanups) return
    this.#timer = setTimeout(() => this.end(), this.#hold).unref()
  }
}
