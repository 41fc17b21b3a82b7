import type { JsonSchema, Operation } from './operation'
import type { Reader } from './reader'

const MEANINGS = {
  400: 'The request is malformed',
  403: 'The body did not pass verification',
  404: 'The path does not fit its schema',
  408: 'The body came too slowly',
  413: 'The body is over a limit',
  415: 'The type, charset or coding of the body, or the kind of a file, is not accepted',
  422: 'The request does not fit its schema',
  503: 'The server has no room for the body now. Try again after the time in Retry-After',
}

type Status = keyof typeof MEANINGS

/** The errors that the readers can give, as `problemDetails()` answers them. */
export function responsesOf(readers: Reader[]): Operation['responses'] {
  const responses: Operation['responses'] = {}
  for (const status of readers.flatMap(statusesOf)) {
    const content = { 'application/problem+json': { schema: problemSchema(status) } }
    // The app or its framework answers a path that no route takes.
    responses[status] = { description: MEANINGS[status], ...(status !== 404 && { content }) }
  }
  return responses
}

function statusesOf({ name, root, options }: Reader): Status[] {
  if (name === 'params') return [404]
  if (name === 'peek') return [400, 408]
  const statuses: Status[] = name === 'query' ? [400] : [400, 408, 413, 415]
  if (root && !options.contextual) statuses.push(422)
  if (options.verify || options.onFile) statuses.push(403)
  if (options.budget) statuses.push(503)
  return statuses
}

function problemSchema(status: Status): JsonSchema {
  const text = (description: string) => ({ type: 'string', description })
  const issue = {
    type: 'object',
    properties: {
      field: text('A path such as lines[1].qty, or empty for the whole'),
      message: { type: 'string' },
      code: { type: 'string' },
    },
    required: ['field', 'message'],
  }
  const details = {
    limitName: text('The setting that was broken'),
    limit: { type: 'number' },
    field: text('The field at fault'),
  }
  return {
    type: 'object',
    properties: {
      type: { type: 'string' },
      title: { type: 'string' },
      status: { type: 'integer', const: status },
      detail: { type: 'string' },
      code: text('The cause, such as entity.too.large'),
      ...(status === 422 ? { issues: { type: 'array', items: issue } } : details),
    },
    required: ['type', 'title', 'status', 'code'],
  }
}
