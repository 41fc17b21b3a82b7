import { all, type Clause, clausesOf, isEmpty, type Node } from '@bodycap/schema/internal'
import type { Hints } from './hints'
import { fileVariant, stringVariant, toRegExp, typesOf } from './leaves'
import {
  type ListVariant,
  type Member,
  type ObjectVariant,
  type Shape,
  shapeOf,
  UNDESCRIBED,
  UNNAMED,
  type Variant,
} from './shape'

/** Turns a JSON Schema into shapes. A recursive schema gives a cycle of them. */
export function compile(root: Node, hints: Hints): Shape {
  const ids = new Map<Node, number>()
  const shapes = new Map<string, Shape>()
  const idOf = (node: Node) => ids.get(node) ?? ids.set(node, ids.size).size - 1

  /** The shape of a value of which all `nodes` hold. */
  function shapeFor(nodes: Node[]): Shape {
    const id = [...new Set(nodes.map(idOf))].sort().join()
    const known = shapes.get(id)
    if (known) return known
    const shape = shapeOf([])
    shapes.set(id, shape)
    const clauses = clausesOf(nodes, root)
    shape.hasDefault = all(clauses.flat(), 'default').length > 0
    shape.isNullable = clauses.some(allowsNull)
    Object.assign(shape, hints.on(clauses))
    // What is undescribed takes any text, so in a union it is tried last.
    const isOpen = ({ kind }: Variant) => Number(kind === 'any')
    const variants = clauses.flatMap(variantsOf).sort((a, b) => isOpen(a) - isOpen(b))
    // What is sent where nothing fits goes to the schema, to be refused in its words.
    shape.variants = variants.length > 0 ? variants : UNNAMED.variants
    return shape
  }

  function variantsOf(clause: Clause): Variant[] {
    const values = literalsOf(clause)?.filter((value) => value !== null)
    if (values) return values.length > 0 ? [{ kind: 'literal', values }] : []
    const types = typesOf(clause)
    if (!types) return UNDESCRIBED.variants
    return types.flatMap((type): Variant | Variant[] => {
      if (type === 'string') return fileVariant(clause) ?? stringVariant(clause)
      if (type === 'number') return { kind: 'number', isInteger: false }
      if (type === 'integer') return { kind: 'number', isInteger: true }
      if (type === 'boolean') return { kind: 'boolean' }
      if (type === 'array') return listVariant(clause)
      return type === 'object' ? objectVariant(clause) : []
    })
  }

  function memberFor(nodes: Node[], isListed: boolean): Member {
    const shape = shapeFor(nodes)
    return { shape, isRequired: isListed && !shape.hasDefault }
  }

  function listVariant(clause: Clause): ListVariant {
    const items = all(clause, 'items')
    const positions = all(clause, 'prefixItems')[0] ?? items.find((item) => Array.isArray(item))
    const rest = [
      ...items.filter((item) => !Array.isArray(item)),
      ...all(clause, 'additionalItems'),
    ]
    const fewest = all(clause, 'minItems')[0] ?? positions?.length ?? 0
    return {
      kind: 'list',
      prefix: positions?.map((node, index) => memberFor([node], index < fewest)) ?? [],
      rest: positions && rest.length === 0 ? UNNAMED : shapeFor(rest as Node[]),
    }
  }

  function objectVariant(clause: Clause): ObjectVariant {
    const listings = all(clause, 'properties')
    const required = all(clause, 'required').flat()
    const others = all(clause, 'additionalProperties')
    const members = new Map<string, Member>()
    for (const key of new Set([...listings.flatMap(Object.keys), ...required])) {
      const nodes = listings.filter((one) => Object.hasOwn(one, key)).map((one) => one[key] as Node)
      members.set(key, memberFor(nodes.length > 0 ? nodes : others, required.includes(key)))
    }
    const patterns = all(clause, 'patternProperties')
      .flatMap((byPattern) => Object.entries(byPattern))
      .map(([pattern, node]): [RegExp, Shape] => [toRegExp(pattern), shapeFor([node])])
    const isRecord = listings.length === 0 && patterns.length === 0
    let rest: Shape | undefined
    if (!others.includes(false) && (isRecord || others.length > 0)) {
      rest = isRecord || !others.every(isEmpty) ? shapeFor(others) : UNNAMED
    }
    return { kind: 'object', members, patterns, rest }
  }

  return shapeFor([root])
}

function literalsOf(clause: Clause): unknown[] | undefined {
  const constants = all(clause, 'const')
  return constants.length > 0 ? constants : all(clause, 'enum')[0]
}

function allowsNull(clause: Clause): boolean {
  if (all(clause, 'not').some((node) => node !== true && node && node.type === 'null')) return false
  if (all(clause, 'nullable').includes(true)) return true
  return literalsOf(clause)?.includes(null) ?? typesOf(clause)?.includes('null') ?? false
}
