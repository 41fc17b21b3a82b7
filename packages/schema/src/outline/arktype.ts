import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import { type Keywords, type Node, resolve } from '../json-schema'
import {
  ANYTHING,
  type Later,
  later,
  NOTHING,
  OBJECT_OR_ARRAY,
  type Outline,
  outliner,
} from './outline'

interface Described extends Keywords {
  maxItems?: number
}

/** What JSON Schema cannot say is left open. Items after a variadic part would be misdescribed. */
const fallback = ({ code, base }: { code: string; base: unknown }) =>
  code === 'arrayPostfix' ? { type: 'array' } : base

/** ArkType morphs a value only after checking it, so the JSON Schema of its input holds. */
export function outlineArkType({ jsonSchema }: Partial<StandardJSONSchemaV1.Props>): Later {
  let root: Described
  try {
    root = jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: { fallback } }) ?? {}
  } catch {
    return () => ANYTHING
  }

  const keywords = outliner(outline)
  const of = (node: Node): Later =>
    typeof node === 'boolean' ? () => (node ? ANYTHING : NOTHING) : keywords.of(node)
  // JSON Schema has no `undefined`, so only a key that is required can be missing.
  const member = (key: string | number, node: Node, isRequired: boolean) => ({
    key,
    outline: isRequired ? of(node) : later(() => ({ ...of(node)(), isOptional: true })),
  })

  function outline(node: Described): Outline {
    const { type, required = [], additionalProperties: others, items } = node
    if (node.$ref) return of(resolve(node.$ref, root))()
    if (node.anyOf) return { anyOf: node.anyOf.map(of) }
    if (node.enum || 'const' in node) return { values: new Set(node.enum ?? [node.const]) }
    if (type === 'object') {
      const members = Object.entries(node.properties ?? {}).map(([key, child]) =>
        member(key, child, required.includes(key)),
      )
      const rest = others === undefined || node.patternProperties ? undefined : of(others)
      return { kinds: OBJECT_OR_ARRAY, members, rest }
    }
    if (type === 'array') {
      const members = node.prefixItems?.map((child, index) => member(index, child, false))
      const rest = items === undefined ? undefined : of(items as Node)
      return { kinds: ['array'], members, rest, mostItems: node.maxItems }
    }
    const kind = type === 'integer' ? 'number' : type
    const isPlain = kind === 'string' || kind === 'number' || kind === 'boolean' || kind === 'null'
    return isPlain ? { kinds: [kind] } : ANYTHING
  }

  return of(root)
}
