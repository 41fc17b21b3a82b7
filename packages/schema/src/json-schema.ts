import { inspect } from 'node:util'

/** A JSON Schema, of draft 7 or 2020-12. */
export type Node = boolean | Keywords

/** The keywords that bear on parsing. */
export interface Keywords {
  $ref?: string
  allOf?: Node[]
  anyOf?: Node[]
  oneOf?: Node[]
  not?: Node
  type?: string | string[]
  nullable?: boolean
  const?: unknown
  enum?: unknown[]
  default?: unknown
  format?: string
  pattern?: string
  minLength?: number
  maxLength?: number
  contentEncoding?: string
  contentMediaType?: string
  properties?: Record<string, Node>
  patternProperties?: Record<string, Node>
  additionalProperties?: Node
  required?: string[]
  prefixItems?: Node[]
  items?: Node | Node[]
  additionalItems?: Node
  minItems?: number
}

/** Schemas that all hold of one value. */
export type Clause = Keywords[]

export const isBinary = (node: Keywords): boolean =>
  node.format === 'binary' || node.contentEncoding === 'binary'

export const isEmpty = (node: Node): boolean =>
  node === true || (node !== false && Object.keys(node).length === 0)

/** What each schema of a clause gives for a keyword. */
export function all<Key extends keyof Keywords>(clause: Clause, keyword: Key) {
  return clause.map((node) => node[keyword]).filter((value) => value !== undefined)
}

/** Multiplies out references, unions and intersections: a value fits one of the clauses. */
export function clausesOf(nodes: readonly Node[], root: Node, trail: Node[] = []): Clause[] {
  return product(nodes.map((node) => expand(node, root, trail)))
}

function expand(node: Node, root: Node, outer: Node[]): Clause[] {
  if (typeof node === 'boolean') return node ? [[]] : []
  if (outer.includes(node) || (node.not !== undefined && isEmpty(node.not))) return []
  const trail = [...outer, node]
  const parts = [...(node.$ref ? [resolve(node.$ref, root)] : []), ...(node.allOf ?? [])]
  // The `anyOf` of a file lists its media types.
  const unions = isBinary(node) ? [] : [node.anyOf, node.oneOf].filter((union) => !!union)
  return product([
    [[node]],
    clausesOf(parts, root, trail),
    ...unions.map((union) => union.flatMap((option) => expand(option, root, trail))),
  ])
}

function product(factors: Clause[][]): Clause[] {
  return factors.reduce<Clause[]>(
    (clauses, factor) => clauses.flatMap((left) => factor.map((right) => [...left, ...right])),
    [[]],
  )
}

export function resolve(reference: string, root: Node): Node {
  const [start, ...steps] = reference.split('/')
  let node: unknown = start === '#' ? root : undefined
  for (const step of steps) {
    const key = step.replaceAll('~1', '/').replaceAll('~0', '~')
    const holder = node as Record<string, unknown> | undefined
    node = holder?.[key] ?? holder?.[decodeURIComponent(key)]
  }
  if (node !== undefined) return node as Node
  throw new TypeError(`The JSON Schema refers to ${inspect(reference)}, which it does not hold`)
}
