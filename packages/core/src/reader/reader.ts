import {
  type AnyRequest,
  type AnyResponse,
  checkOptions,
  type ExpressRequest,
  type Next,
} from '@bodycap/limits'
import { named, passOn } from '@bodycap/limits/internal'
import { CHARSET_RULES, type CharsetOptions, parseContentType } from '@bodycap/text'
import { RequestBody } from '../request-body'
import { Turn } from '../turn'
import { FORMAT_RULES, type Format, type Forward } from './format'
import { makePlan, READER_RULES, type ReaderOptions } from './options'
import { run } from './run'
import { typeTest } from './type-test'

/** Middleware that reads a body. `Body` is `req.body`; `Result` is what `.of()` and `read()` give. */
export interface Reader<Body, Result = Body> {
  (req: AnyRequest, res: AnyResponse, next: Next): void
  // Express infers the type of `req.body` for the whole route from the last signature.
  (req: AnyRequest & { body: Body }, res: AnyResponse, next: Next): void
  /** This reader's result. If it forwarded, this throws the 415 or 400 that says why. */
  of(req: AnyRequest | Request): Result
}

export interface CustomReaderOptions<T, Subject = ExpressRequest, Kept = unknown>
  extends Format<T, Subject, Kept>,
    ReaderOptions<Subject>,
    CharsetOptions {}

/** Where a reader keeps its `Description`. Each host's adapter passes that on. */
export const DESCRIPTION: unique symbol = Symbol.for('bodycap.reader')

export interface Description {
  name: string
  /** The media types that it takes, unless a function decides. */
  types?: readonly string[]
  /** Whether it refuses a request with no body. */
  needsBody?: boolean
  schema?: unknown
  /** As the app gave them. */
  options: object
  /** Reads without the choice of forwarding. */
  run?(body: RequestBody): Promise<unknown>
}

export function descriptionOf(reader: unknown): Description | undefined {
  return (reader as { [DESCRIPTION]?: Description } | undefined)?.[DESCRIPTION]
}

const DEFINITION_RULES = { ...READER_RULES, ...CHARSET_RULES, ...FORMAT_RULES }

/**
 * Makes a reader for a format of your own. Without `type`, it is offered every body. A function that
 * makes such readers passes its caller's `options` on, which then override those of `definition`.
 */
export function reader<T, Subject = ExpressRequest, Kept = unknown>(
  definition: CustomReaderOptions<T, Subject, Kept>,
  options: ReaderOptions<Subject> = {},
): Reader<Exclude<T, Forward>> {
  if (typeof definition?.read !== 'function') throw new TypeError('reader() needs a read function')
  const format = { ...definition } as Format<unknown, unknown>
  const { name = 'reader', required = false, consumes = true, format: key = format.read } = format
  checkOptions(definition, DEFINITION_RULES, 'reader()')
  checkOptions(options, { ...READER_RULES, ...format.rules }, `${name}()`)
  const plan = makePlan(name, { ...definition, ...options })
  const test = typeTest((options.type ?? definition.type ?? '*/*') as string)

  function take(body: RequestBody, isRequired: boolean, type = typeOf(body)): Promise<unknown> {
    const formatKey = typeof format.format === 'function' ? format.format(type.value) : key
    return run(new Turn(body, plan, type, formatKey), format, test, isRequired)
  }

  function middleware(req: AnyRequest, res: AnyResponse, next: Next): void {
    const body = RequestBody.of(req, res)
    const { target, source } = body.host
    const type = typeOf(body)
    // Some libraries tell by this that a parser is mounted.
    if (consumes && !('body' in target)) target.body = undefined
    // Most requests that meet an app-wide reader end here, at the cost of one test.
    if (source && test.types && !required && !test.accepts(type.value, req)) next()
    else passOn(take(body, required, type), next)
  }

  function of(req: AnyRequest | Request): unknown {
    const body = RequestBody.of(req)
    const outcome = body.outcomes.get(plan)
    if (outcome) return outcome()
    const { value: type } = typeOf(body)
    if (test.types && !test.accepts(type, req)) throw test.refusal(type)
    throw new TypeError(`This ${name}() has not read this request: mount it on the route`)
  }

  const description: Description = {
    name,
    types: test.types,
    needsBody: required && !format.empty,
    schema: format.schema,
    options: { ...options },
    run: (body) => take(body, true),
  }
  return Object.assign(named(name, middleware), { of, [DESCRIPTION]: description }) as Reader<
    Exclude<T, Forward>
  >
}

const typeOf = ({ host }: RequestBody) => parseContentType(host.headers['content-type'])
