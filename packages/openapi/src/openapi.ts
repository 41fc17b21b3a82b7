import { contentOf, isTypedForm } from './content'
import { fieldsOf } from './fields'
import type { Content, Operation, Parameter } from './operation'
import { parametersOf } from './parameters'
import { type Reader, readerOf } from './reader'
import { responsesOf } from './responses'

const readsUrl = ({ name }: Reader) => name === 'params' || name === 'query'

/** A form with no body is an empty one, which its schema may take. */
const needsBody = (reader: Reader) =>
  isTypedForm(reader)
    ? fieldsOf(reader.root ?? {}).some(({ isRequired }) => isRequired)
    : Boolean(reader.needsBody || reader.root)

/**
 * The `parameters`, `requestBody` and `responses` of an OpenAPI 3.1 operation, from a route's
 * readers. They may be of any host. Call it for each operation: a result may hold an `$id`.
 */
export function openapi(...middleware: readonly object[]): Operation {
  const readers = middleware.map(readerOf)
  const ofBody = readers.filter((reader) => !readsUrl(reader) && reader.name !== 'peek')

  const byPlace = new Map<string, Parameter>()
  for (const parameter of readers.filter(readsUrl).flatMap(parametersOf)) {
    byPlace.set(`${parameter.in} ${parameter.name}`, parameter)
  }
  // Where two readers take one type, the one with a schema says more.
  const ranked = ofBody.toSorted((a, b) => Number(Boolean(a.root)) - Number(Boolean(b.root)))
  const content: Content = Object.assign({}, ...ranked.map(contentOf))

  return {
    ...(byPlace.size > 0 && { parameters: [...byPlace.values()] }),
    ...(ofBody.length > 0 && { requestBody: { required: ofBody.some(needsBody), content } }),
    responses: responsesOf(readers),
  }
}
