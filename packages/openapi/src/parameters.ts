import { embed } from './embed'
import { fieldsOf, spellingOf } from './fields'
import type { Parameter } from './operation'
import type { Reader } from './reader'

/** The parameters of `params()` or `query()`. */
export function parametersOf({ name: reader, root = {}, options }: Reader): Parameter[] {
  const isPath = reader === 'params'
  const parameters = fieldsOf(root).map((field): Parameter => {
    const schema = embed(field.node, root)
    return {
      name: field.name,
      in: isPath ? 'path' : 'query',
      ...(typeof schema.description === 'string' && { description: schema.description }),
      required: isPath || field.isRequired,
      ...(!isPath && spellingOf(field, options)),
      schema,
    }
  })
  if (isPath || parameters.length > 0 || !root.additionalProperties) return parameters
  // A record's names are the client's to choose.
  const spelling = { style: 'form', explode: true } as const
  return [{ name: 'query', in: 'query', required: false, ...spelling, schema: embed(root) }]
}
