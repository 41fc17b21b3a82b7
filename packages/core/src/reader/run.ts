import { BodyError, checkSize, malformed } from '@bodycap/errors'
import { asError } from '@bodycap/limits/internal'
import { Data } from '../data'
import type { Turn } from '../turn'
import { type Earlier, earlierOf } from './earlier'
import { FORWARD, type Format, type Forward } from './format'
import type { TypeTest } from './type-test'

type AnyFormat = Format<unknown, unknown>

const noBody = () => malformed('The request has no body')
const declined = () => new BodyError('type.unsupported', 'The body is not in a format read here')

/** The steps that all readers share: match the type, forward or read, then assign or refuse. */
export async function run(
  turn: Turn,
  format: AnyFormat,
  test: TypeTest,
  isRequired: boolean,
): Promise<unknown> {
  const { body, type } = turn
  const onlyLooks = format.consumes === false
  const outer = body.data
  const data = new Data(turn)
  const wrongType = () => test.refusal(type.value)
  try {
    // Nothing is awaited that need not be: a `data` listener added after this reader starts the flow.
    let isOfType = matches(turn, format, test)
    if (typeof isOfType !== 'boolean') isOfType = await isOfType
    if (!isOfType && (type.value || !isRequired)) return forward(turn, isRequired, wrongType)

    let hasBody = onlyLooks || (isOfType && format.mayBeEmpty?.(type.value)) || turn.hasBody()
    if (typeof hasBody !== 'boolean') hasBody = await hasBody
    if (hasBody && !isOfType) throw wrongType()
    if (!hasBody && !(isRequired && format.empty)) return forward(turn, isRequired, noBody)

    const earlier = hasBody && !onlyLooks ? earlierOf(turn, format.isParsed) : undefined
    body.data = data
    if (earlier && turn.owesInspection) await turn.inspectAgain()
    let value: unknown
    try {
      if (!hasBody) value = await format.empty?.(data, data.subject)
      else if (!earlier) value = await format.read(data, data.subject)
      else if (format.reuse) value = await format.reuse(earlier, data, data.subject)
      else value = asLeft(turn, earlier)
    } catch (error) {
      throw format.wrapErrors === false ? error : asParseFailure(error)
    }
    if (value === FORWARD) return forward(turn, isRequired, declined)
    if (turn.owesInspection) await turn.inspectAgain()
    return give(turn, format, value, earlier)
  } catch (error) {
    // A stream that the reader left open fails as given up, and not with the app's own error.
    if (!(error instanceof BodyError)) turn.discard()
    throw turn.refuse(asError(error))
  } finally {
    if (body.data === data) body.data = outer
  }
}

function matches({ body: { host }, type }: Turn, format: AnyFormat, test: TypeTest): unknown {
  // A mock needs no headers: its `body` says what it is.
  if (!host.source && !type.value) return format.isParsed?.(host.target.body) ?? true
  return test.accepts(type.value, host.context.subject)
}

/** Leaves the body to what comes next. The reader's `of()` then throws the reason. */
function forward({ body, plan }: Turn, isRequired: boolean, reason: () => BodyError): Forward {
  if (isRequired) throw reason()
  body.outcomes.set(plan, () => {
    throw reason()
  })
  return FORWARD
}

function give(turn: Turn, format: AnyFormat, value: unknown, earlier?: Earlier): unknown {
  const { body } = turn
  const { target } = body.host
  if (format.assign) format.assign(target, value)
  else target.body = value
  body.outcomes.set(turn.plan, () => value)
  if (format.consumes === false) return value
  const result = { format: turn.format, kept: turn.kept ?? earlier?.kept, body: target.body }
  body.record(turn, result, earlier?.size)
  turn.report()
  return value
}

function asLeft(turn: Turn, { body, size }: Earlier): unknown {
  const limit = turn.ownLimit()
  if (limit) checkSize(size, limit)
  return body
}

function asParseFailure(cause: unknown): unknown {
  const hasStatus = typeof (cause as { status?: unknown } | null)?.status === 'number'
  return hasStatus ? cause : malformed('The body could not be parsed', { cause })
}
