// What a form, a query and a path share: an object whose members are sent one by one.
import {
  all,
  type Clause,
  clausesOf,
  isBinary,
  type Keywords,
  type Node,
} from '@bodycap/schema/internal'
import { partsOf } from './embed'
import type { Spelling } from './operation'
import type { Options } from './reader'

export interface Field {
  name: string
  node: Node
  /** Whether the client has to send it. */
  isRequired: boolean
  /** What one value is, or each item of a list. */
  kind: 'plain' | 'file' | 'nested'
  isList: boolean
  holdsFiles: boolean
  /** For a file: the media types that it may be. None means any. */
  fileTypes: string[]
}

const STYLES = { ',': 'form', ' ': 'spaceDelimited', '|': 'pipeDelimited' } as const

const typesOf = (clause: Clause) => all(clause, 'type').flat()
const isOfType = (clauses: Clause[], type: string) =>
  clauses.some((one) => typesOf(one).includes(type))
const joined = (keyword: 'allOf' | 'anyOf', nodes: Node[]): Node =>
  nodes.length === 1 ? (nodes[0] as Node) : { [keyword]: nodes }

/** The members of an object. Of a union of objects, those of every variant. */
export function fieldsOf(root: Keywords): Field[] {
  const variants = clausesOf([root], root)
  const names = new Set(all(variants.flat(), 'properties').flatMap(Object.keys))
  return [...names].map((name) => {
    const options = variants
      .map((variant) => all(variant, 'properties').filter((one) => Object.hasOwn(one, name)))
      .filter((listings) => listings.length > 0)
      .map((listings) =>
        joined(
          'allOf',
          listings.map((one) => one[name] as Node),
        ),
      )
    const isListed = variants.every((variant) => all(variant, 'required').flat().includes(name))
    return fieldOf(name, joined('anyOf', options), root, isListed)
  })
}

function fieldOf(name: string, node: Node, root: Keywords, isListed: boolean): Field {
  const clauses = clausesOf([node], root)
  const isList = isOfType(clauses, 'array')
  const items = [...all(clauses.flat(), 'items'), ...all(clauses.flat(), 'prefixItems')].flat()
  const values = isList ? items.flatMap((item) => clausesOf([item], root)) : clauses
  const files = values.filter((clause) => clause.some(isBinary))
  const isNested = isOfType(values, 'object') || isOfType(values, 'array')
  const fileTypes = files.map(mediaTypesOf)
  return {
    name,
    node,
    isRequired: isListed && !clauses.some(takesAbsence),
    kind: files.length > 0 ? 'file' : isNested ? 'nested' : 'plain',
    isList,
    holdsFiles: files.length > 0 || [...partsOf(node, root)].some(isBinary),
    fileTypes: fileTypes.some(({ length }) => length === 0) ? [] : [...new Set(fileTypes.flat())],
  }
}

function mediaTypesOf(file: Clause): string[] {
  const options = [...all(file, 'anyOf'), ...all(file, 'oneOf')].flat() as Keywords[]
  return all([...file, ...options], 'contentMediaType')
}

/** A form reads an absent field as `false`, `null` or an empty list, where that is its type. */
function takesAbsence(clause: Clause): boolean {
  const types = typesOf(clause)
  if (types.includes('boolean')) return !all(clause, 'const').includes(true)
  return (
    types.includes('null') || (types.includes('array') && !all(clause, 'minItems').some(Boolean))
  )
}

/** Nothing for a field that OpenAPI spells as it must be by default. */
export function spellingOf(field: Field, { separators = {} }: Options): Spelling | undefined {
  if (field.kind === 'nested') return { style: 'deepObject', explode: true }
  const style = STYLES[separators[field.name] as keyof typeof STYLES]
  return style && { style, explode: false }
}
