import { BodyError, malformed, tooLarge } from '@bodycap/errors'
import { asError } from '@bodycap/limits/internal'
import { Data } from '../data'
import type { Turn } from '../turn'
import { type Earlier, earlierOf } from './earlier'
import { FORWARD, type Format } from './format'
import type { TypeTest } from './type-test'

type AnyFormat = Format<unknown, unknown>

const UNLIMITED = { name: undefined, bytes: Number.POSITIVE_INFINITY, origin: undefined }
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
  const { host } = body
  const outer = body.data
  const data = new Data(turn)
  const forward = (reason: () => BodyError) => {
    if (isRequired) throw reason()
    body.outcomes.set(turn.plan, () => {
      throw reason()
    })
    return FORWARD
  }
  const wrongType = () => test.refusal(type.value)

  try {
    // A mock needs no headers: its `body` says what it is.
    let verdict =
      host.source || type.value
        ? test.accepts(type.value, data.subject)
        : (format.isParsed?.(host.target.body) ?? true)
    if (typeof verdict !== 'boolean') verdict = await verdict
    if (!verdict && (type.value || !isRequired)) return forward(wrongType)

    let hasBody = format.consumes === false || turn.hasBody()
    if (typeof hasBody !== 'boolean') hasBody = await hasBody
    if (hasBody && !verdict) throw wrongType()
    if (!hasBody && !(isRequired && format.empty)) return forward(noBody)

    const isParsed = format.isParsed ?? (() => !host.source)
    const earlier = hasBody && format.consumes !== false ? earlierOf(turn, isParsed) : undefined
    body.data = data
    turn.isRunning = true
    if (earlier) await turn.inspect(UNLIMITED)
    let value: unknown
    try {
      if (!hasBody) value = await format.empty?.(data, data.subject)
      else if (!earlier) value = await format.read(data, data.subject)
      else value = await (format.reuse ?? asLeft(turn))(earlier, data, data.subject)
    } catch (error) {
      throw format.wrapErrors === false ? error : asParseFailure(error)
    }
    if (value === FORWARD) return forward(declined)
    const inspecting = turn.inspect()
    if (inspecting) await inspecting

    if (format.assign) format.assign(host.target, value)
    else host.target.body = value
    body.outcomes.set(turn.plan, () => value)
    if (format.consumes === false) return value
    body.record(
      turn,
      { format: turn.format, kept: turn.kept ?? earlier?.kept, body: host.target.body },
      earlier?.size,
    )
    body.report(turn)
    return value
  } catch (error) {
    // A stream that the reader left open fails as given up, and not with the app's own error.
    if (!(error instanceof BodyError)) turn.discard()
    throw turn.refuse(asError(error))
  } finally {
    turn.isRunning = false
    if (body.data === data) body.data = outer
  }
}

const asLeft =
  (turn: Turn) =>
  ({ body, size }: Earlier): unknown => {
    const limit = turn.ownLimit()
    if (limit && size > limit.bytes) throw tooLarge(limit)
    return body
  }

function asParseFailure(cause: unknown): unknown {
  const hasStatus = typeof (cause as { status?: unknown } | null)?.status === 'number'
  return hasStatus ? cause : malformed('The body could not be parsed', { cause })
}
