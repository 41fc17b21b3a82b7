// A library's `$ref: '#/$defs/a'` would point into the OpenAPI document, where nothing is.
import { type Keywords, type Node, resolve } from '@bodycap/schema/internal'
import type { JsonSchema } from './operation'

const HOLDS_SCHEMAS =
  /^(not|if|then|else|contains|propertyNames|contentSchema|(all|any|one)Of|items|\w+Items|(additional|unevaluated)Properties)$/
const HOLDS_SCHEMAS_BY_NAME = /^(properties|patternProperties|dependentSchemas)$/
const NEEDS_ITS_DOCUMENT = /^(\$ref|\$schema|\$id|\$defs|definitions)$/

/** No two schemas of a document may have one `$id`. */
let lastId = 0

/**
 * A copy of `node` that can stand anywhere in a document. References are replaced by what they
 * refer to. A schema that holds itself gets an `$id` where it first stands, and is known by that.
 */
export function embed(node: Node, root: Node = node): JsonSchema {
  const ids = new Map<Node, string>()

  function place(target: Node): JsonSchema {
    const known = ids.get(target)
    if (known) return { $ref: known }
    if (!holdsItself(target, root)) return copy(target)
    const $id = `urn:bodycap:schema:${++lastId}`
    ids.set(target, $id)
    const body = copy(target)
    return '$id' in body || '$ref' in body ? { $id, allOf: [body] } : { $id, ...body }
  }

  function copy(source: Node): JsonSchema {
    if (typeof source === 'boolean') return source ? {} : { not: {} }
    const own = mapParts(source, (part) => (typeof part === 'boolean' ? part : copy(part)))
    if (!source.$ref) return own
    const target = place(resolve(source.$ref, root))
    if (Object.keys(own).length === 0) return target
    const isApart = Object.keys(target).some((key) => key in own || key.startsWith('$'))
    return isApart
      ? { ...own, allOf: [target, ...[own.allOf ?? []].flat()] }
      : { ...target, ...own }
  }

  return place(node)
}

/** Copies a schema's own keywords, with `change` applied to each schema directly in it. */
function mapParts(node: Keywords, change: (part: Node) => unknown): JsonSchema {
  const each = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.map(each)
    return typeof part === 'object' && part !== null ? change(part) : part
  }
  const result: JsonSchema = {}
  for (const [keyword, value] of Object.entries(node)) {
    if (NEEDS_ITS_DOCUMENT.test(keyword) || value === undefined) continue
    if (HOLDS_SCHEMAS_BY_NAME.test(keyword)) {
      const named = Object.entries(value).map(([name, part]) => [name, each(part)])
      result[keyword] = Object.fromEntries(named)
    } else {
      result[keyword] = HOLDS_SCHEMAS.test(keyword) ? each(value) : structuredClone(value)
    }
  }
  return result
}

/** Every schema at any depth in `node`. */
export function partsOf(node: Node, root: Node): Set<Keywords> {
  const found = new Set<Keywords>()
  const add = (part: Node) => typeof part === 'object' && found.add(part)
  const open = (part: Keywords) => {
    mapParts(part, add)
    if (part.$ref) add(resolve(part.$ref, root))
  }
  if (typeof node === 'object') open(node)
  for (const part of found) open(part)
  return found
}

const holdsItself = (node: Node, root: Node) => partsOf(node, root).has(node as Keywords)
