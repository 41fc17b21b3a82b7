import type { SchemaIssue } from '../issues'

export type Kind = 'string' | 'number' | 'bigint' | 'boolean' | 'null' | 'array' | 'object'

/** Worked out on first need, as a schema may hold itself. */
export type Later = () => Outline

export interface Member {
  key: string | number
  outline: Later
}

/**
 * What a schema is sure to demand of a value. It leaves out whatever is in doubt, so a value that
 * breaks the outline is invalid, and one that keeps to it may still be.
 */
export interface Outline {
  kinds?: readonly Kind[]
  isOptional?: boolean
  isNullable?: boolean
  values?: ReadonlySet<unknown>
  /** The issues of a plain value, of one of the kinds. It runs none of the app's checks. */
  check?(value: unknown): readonly SchemaIssue[] | undefined
  /** An object's keys, or a tuple's first items. */
  members?: readonly Member[]
  /** The other keys of an object, or the other items of an array. */
  rest?: Later
  /** In an intersection, another part may answer for the other keys. */
  sharesKeys?: boolean
  mostItems?: number
  anyOf?: readonly Later[]
  /** The library picks one of `anyOf` by a tag, and tries no other. */
  isTagged?: boolean
  allOf?: readonly Later[]
}

export const ANYTHING: Outline = {}
export const NOTHING: Outline = { kinds: [] }
/** Valibot and ArkType take an array for an object. */
export const OBJECT_OR_ARRAY: Kind[] = ['object', 'array']

export function later(make: () => Outline): Later {
  let outline: Outline | undefined
  return () => (outline ??= make())
}

/** Gives each node of a schema one outline, however often the schema refers to it. */
export function outliner<Node extends object>(make: (node: Node) => Outline) {
  const known = new WeakMap<Node, Later>()
  const of = (node: Node): Later => {
    const outline = known.get(node) ?? later(() => make(node))
    known.set(node, outline)
    return outline
  }
  const members = (nodes: Record<string, Node> | Node[]): Member[] =>
    (Array.isArray(nodes) ? [...nodes.entries()] : Object.entries(nodes)).map(([key, node]) => {
      return { key, outline: of(node) }
    })
  return { of, members }
}
