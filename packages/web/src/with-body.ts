import { descriptionOf, RequestBody, WebHost } from '@bodycap/core/internal'
import { BodyError, toProblem } from '@bodycap/errors'
import { aFunction, checkOptions } from '@bodycap/limits'

type Answer = Response | PromiseLike<Response>

export interface WithBodyOptions {
  /** Answers a `BodyError`. If it gives nothing, the answer is problem details. */
  onError?(
    error: BodyError,
    request: Request,
  ): Answer | undefined | PromiseLike<Response | undefined>
}

/**
 * Makes a fetch handler that reads the body, and calls `handler` with the result. Files go when that
 * throws, or when its response's body has ended or been cancelled.
 */
export function withBody<Result, Req extends Request = Request, Rest extends unknown[] = []>(
  reader: { of(request: never): Result },
  handler: (body: Result, request: Req, ...rest: Rest) => Answer,
  options: WithBodyOptions = {},
): (request: Req, ...rest: Rest) => Promise<Response> {
  const run = descriptionOf(reader)?.run
  if (!run || typeof handler !== 'function') {
    throw new TypeError('withBody() takes a reader and a handler, as in withBody(json(), save)')
  }
  checkOptions(options, { onError: aFunction }, 'withBody()')

  async function answer(body: RequestBody, request: Req, rest: Rest): Promise<Response> {
    const host = body.host as WebHost
    try {
      const result = (await run?.(body)) as Result
      if (host.target.rawBody) Object.assign(request, { rawBody: host.target.rawBody })
      return await handler(result, request, ...rest)
    } catch (error) {
      if (!(error instanceof BodyError)) throw error
      const own = await options.onError?.(error, request)
      // A client that is too slow gets no second request. Only HTTP/1 has these two headers.
      if (error.status === 408 && host.headers.host) host.setHeaders({ Connection: 'close' })
      return withHeaders(own ?? problemFor(error), host.answerHeaders)
    }
  }

  return async function bodyHandler(request, ...rest) {
    if (typeof request?.headers?.get !== 'function') {
      throw new TypeError('This handler takes a fetch Request. On Hono, that is c.req.raw')
    }
    const body = RequestBody.known(request) ?? new RequestBody(new WebHost(request))
    return (body.host as WebHost).serve(() => answer(body, request, rest))
  }
}

function problemFor(error: BodyError): Response {
  // The client is not told the cause of a 500.
  if (error.status === 500) console.error(error)
  const { headers, body } = toProblem(error)
  return new Response(body, { status: error.status, headers })
}

/** A copy, as the headers of some responses cannot be changed. */
function withHeaders(response: Response, headers: Record<string, string>): Response {
  const missing = Object.entries(headers).filter(([name]) => !response.headers.has(name))
  if (missing.length === 0) return response
  const copy = new Response(response.body, response)
  for (const [name, value] of missing) copy.headers.set(name, value)
  return copy
}
