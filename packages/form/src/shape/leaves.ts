import { kindMatcher } from '@bodycap/files/internal'
import { all, type Clause, isBinary, type Keywords } from '@bodycap/schema/internal'
import { parseContentType } from '@bodycap/text'
import type { Hidden } from './hints'
import type { FileVariant, StringVariant } from './shape'

/** The types that a clause allows, or `undefined` if it does not say. */
export function typesOf(clause: Clause): string[] | undefined {
  const [first, ...others] = all(clause, 'type').map((type) => [type].flat())
  const family = (type: string) => (type === 'integer' ? 'number' : type)
  if (first) {
    return first.filter((type) => others.every((list) => list.map(family).includes(family(type))))
  }
  if (clause.some(isBinary)) return ['string']
  if (all(clause, 'properties').length > 0) return ['object']
  return clause.some((node) => node.items ?? node.prefixItems) ? ['array'] : undefined
}

export function stringVariant(clause: Clause): StringVariant {
  const [format] = all(clause, 'format')
  const [pattern] = all(clause, 'pattern')
  const isPlain = !format && !pattern && !all(clause, 'minLength').some(Boolean)
  const isBox = (clause as Hidden[]).some((node) => node.isBox)
  return {
    kind: 'string',
    isPlain,
    isBox,
    format,
    pattern: pattern ? toRegExp(pattern) : undefined,
  }
}

export function fileVariant(clause: Clause): FileVariant | undefined {
  if (!clause.some(isBinary)) return undefined
  const sizes = all(clause, 'maxLength')
  const options = [...all(clause, 'anyOf'), ...all(clause, 'oneOf')].flat() as Keywords[]
  const types = all([...clause, ...options], 'contentMediaType').map((name) => ({
    name,
    matches: kindMatcher(parseContentType(name).value),
  }))
  const maxBytes = sizes.length > 0 ? Math.floor(Math.min(...sizes)) : undefined
  return { kind: 'file', maxBytes, types }
}

/** JSON Schema drops the flags of a pattern, so this takes the first under which it compiles. */
export function toRegExp(pattern: string): RegExp {
  for (const flags of ['u', 'v']) {
    try {
      return new RegExp(pattern, flags)
    } catch {
      // It is not written for this flag.
    }
  }
  return new RegExp(pattern)
}
