import { BodyError, malformed, quote } from '@bodycap/errors'
import type { AnyRequest, AnyResponse } from '@bodycap/limits'
import { type Context, contextOf, type Next, type OptionRules } from '@bodycap/limits/internal'
import { type HeaderValue, parseContentType, typeMatcher } from '@bodycap/text'
import { Exchange } from '../exchange'
import { Reading } from '../reading'
import { makePlan, READER_RULES, type ReaderOptions } from './options'

/** What a custom reader returns to leave the body to whatever comes next. */
export const FORWARD: unique symbol = Symbol.for('bodycap.forward')

export const RUN: unique symbol = Symbol.for('bodycap.run')

/** Middleware that reads a body. `Body` is `req.body`; `Result` is what `.of()` and `read()` give. */
export interface Reader<Body, Result = Body> {
  (req: AnyRequest, res: AnyResponse, next: Next): void
  // Express infers the type of `req.body` for the whole route from the last signature.
  (req: AnyRequest & { body: Body }, res: AnyResponse, next: Next): void
  /** This reader's result. If it forwarded, this throws the 415 or 400 that says why. */
  of(req: AnyRequest): Result
}

export interface Runnable<Result> {
  /** Reads without the choice of forwarding. */
  [RUN](exchange: Exchange): Promise<Result>
}

/** What sets one reader apart from the others. */
export interface ReaderSpec<Result> {
  name: string
  /** The media types that it takes unless the `type` option says otherwise. */
  types: readonly string[]
  /** Its options beyond those of all readers. */
  rules?: OptionRules
  /** Refuse what it would otherwise forward, as a reader with a schema must. */
  mustRead?: boolean
  /** It consumes nothing, so it also runs without a body and is not reported as a read. */
  onlyLooks?: boolean
  read(reading: Reading): Promise<Result | typeof FORWARD>
  /** The result for no body when it cannot forward. Without this, that is a 400. */
  empty?(reading: Reading): Result | Promise<Result>
  /** Puts the result on the request. By default it becomes `body`. */
  assign?(target: Record<string, unknown>, result: Result): void
}

/** The steps that all readers share: match the type, forward or read, then assign or refuse. */
export function defineReader<Body, Result = Body, Subject = unknown>(
  spec: ReaderSpec<Result>,
  options: ReaderOptions<Subject>,
): Reader<Body, Result> {
  const plan = makePlan(spec.name, options, { ...READER_RULES, ...spec.rules })
  const { type = spec.types } = options
  const matches = typeof type === 'function' ? undefined : typeMatcher(type)
  const accepts = (context: Context, { value }: HeaderValue): unknown =>
    typeof type === 'function' ? type(context.subject as Subject) : matches?.(value)
  const wrongType = ({ value }: HeaderValue) => unsupportedType(value, matches && [type].flat())

  async function run(reading: Reading, mustRead: boolean): Promise<Result | typeof FORWARD> {
    const { exchange, contentType } = reading
    try {
      let verdict = accepts(exchange.context, contentType)
      if (!matches) verdict = await verdict
      if (!verdict && !mustRead) return forward(exchange, () => wrongType(contentType))
      if (!verdict && contentType.value) throw wrongType(contentType)

      let hasBody = spec.onlyLooks || reading.hasBody()
      if (typeof hasBody !== 'boolean') hasBody = await hasBody
      if (hasBody && !verdict) throw wrongType(contentType)
      if (!hasBody && !mustRead) return forward(exchange, noBody)
      if (!hasBody && !spec.empty) throw noBody()

      const result = await (hasBody ? spec.read(reading) : (spec.empty?.(reading) as Result))
      if (result === FORWARD) {
        if (mustRead) throw declined()
        return forward(exchange, declined)
      }
      if (reading.owesInspection) await reading.inspectAgain({ limit: reading.limit('raw') })
      const { target } = exchange.context
      if (spec.assign) spec.assign(target, result)
      else target.body = result
      exchange.memo.set(plan, () => result)
      if (spec.onlyLooks) return result
      exchange.givenBody = target.body
      exchange.report(spec.name)
      return result
    } catch (error) {
      throw reading.refuse(error)
    }
  }

  function forward(exchange: Exchange, reason: () => BodyError): typeof FORWARD {
    exchange.memo.set(plan, () => {
      throw reason()
    })
    return FORWARD
  }

  function middleware(req: AnyRequest, res: AnyResponse, next: Next): void {
    const context = contextOf(req, res)
    const contentType = parseContentType(req.headers['content-type'])
    // Most requests that meet an app-wide reader end here, at the cost of one test.
    if (matches && !spec.mustRead && !accepts(context, contentType)) {
      next()
      return
    }
    const reading = new Reading(Exchange.of(req), plan, contentType)
    run(reading, spec.mustRead ?? false).then(() => next(), next)
  }

  function of(req: AnyRequest): Result {
    const outcome = Exchange.of(req).memo.get(plan) as (() => Result) | undefined
    if (outcome) return outcome()
    const contentType = parseContentType(req.headers['content-type'])
    if (matches && !matches(contentType.value)) throw wrongType(contentType)
    throw new TypeError(`This ${spec.name}() has not read this request: mount it on the route`)
  }

  // Express's debug output and tracing tools show this name.
  Object.defineProperty(middleware, 'name', { value: spec.name })
  return Object.assign(middleware, {
    of,
    [RUN]: (exchange: Exchange) => run(new Reading(exchange, plan), true),
  })
}

const noBody = () => malformed('The request has no body')
const declined = () => new BodyError('type.unsupported', 'The body is not in a format read here')

export function unsupportedType(type: string, expected?: readonly unknown[]): BodyError {
  const sent = type ? `The Content-Type ${quote(type)}` : 'A body with no Content-Type'
  const advice = expected ? `. Send ${expected.join(' or ')}` : ''
  return new BodyError('type.unsupported', `${sent} is not accepted here${advice}`)
}
