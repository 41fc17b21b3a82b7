import { BodyError, malformed, quote } from '@bodycap/errors'
import type { Bounds } from './bounds'
import { guard } from './guard'
import { whereItBroke } from './json-position'

/** Parses JSON text, of a body or of a form's `field`, and holds its value to `bounds`. */
export function decodeJson(
  text: string,
  bounds: Bounds,
  field?: string,
  parse: (text: string) => unknown = JSON.parse,
): unknown {
  let value: unknown
  try {
    value = parse(text)
  } catch (error) {
    if (error instanceof BodyError) throw error
    // The parser's own error quotes the body, so not even `cause` keeps it.
    const what = field === undefined ? 'The body' : `The field ${quote(field)}`
    throw malformed(`${what} is not valid JSON${whereItBroke(error, text)}`, { field })
  }
  return guard(value, bounds, field)
}
