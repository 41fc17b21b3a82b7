import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import type { SchemaIssue } from '../issues'
import { ANYTHING, NOTHING, OBJECT_OR_ARRAY, type Outline, outliner } from './outline'

/** A Valibot schema or action. Each has the members of its `type`. */
export interface ValibotNode {
  kind: string
  type: string
  async?: boolean
  fallback?: unknown
  pipe?: ValibotNode[]
  wrapped: ValibotNode
  getter(): ValibotNode
  entries: Record<string, ValibotNode>
  item: ValibotNode
  items: ValibotNode[]
  rest?: ValibotNode
  value: ValibotNode
  options: ValibotNode[]
  literal: unknown
  requirement: number
  '~run'(dataset: Dataset, config: object): Dataset
}

interface Dataset {
  typed?: boolean
  value: unknown
  issues?: SchemaIssue[]
}

/** The actions that run none of the app's code. */
const OWN_ACTION =
  /^((min|max|gt|lt|not)_\w+|iso_\w+|trim\w*|to_(lower|upper)_case|(safe_)?integer|non_empty|length|values?|multiple_of|finite|regex|email|url|uuid|ulid|ip(v4|v6)?|digits|decimal|base64|slug|(starts|ends)_with|includes)$/

const { of, members } = outliner(outline)
export const outlineValibot = of

const trees = new WeakMap<StandardSchemaV1, ValibotNode>()

/** `toStandardJsonSchema()` hides the tree. Its converter shows each part, and the whole last. */
export function valibotTree(schema: StandardSchemaV1): ValibotNode {
  if (!('kind' in schema) && !trees.has(schema)) {
    const overrideSchema = (part: { valibotSchema: ValibotNode }) => {
      trees.set(schema, part.valibotSchema)
    }
    const { jsonSchema } = schema['~standard'] as Partial<StandardJSONSchemaV1.Props>
    const libraryOptions = { errorMode: 'ignore', overrideSchema }
    jsonSchema?.input({ target: 'draft-2020-12', libraryOptions })
  }
  return trees.get(schema) ?? (schema as unknown as ValibotNode)
}

function outline(node: ValibotNode): Outline {
  if ('fallback' in node) return ANYTHING
  const rest = node.type?.startsWith('strict_') ? () => NOTHING : node.rest && of(node.rest)
  switch (node.type) {
    case 'string':
    case 'number':
      return { kinds: [node.type], check: checkOf(node) }
    case 'bigint':
    case 'boolean':
    case 'null':
      return { kinds: [node.type] }
    case 'date':
    case 'file':
    case 'blob':
      return { kinds: ['object'] }
    case 'literal':
      return { values: new Set([node.literal]) }
    case 'picklist':
    case 'enum':
      return { values: new Set(node.options) }
    case 'object':
    case 'loose_object':
    case 'strict_object':
    case 'object_with_rest':
      return { kinds: OBJECT_OR_ARRAY, members: members(node.entries), rest }
    case 'record':
      return { kinds: OBJECT_OR_ARRAY, rest: of(node.value) }
    case 'array':
      return { kinds: ['array'], rest: of(node.item), mostItems: mostItemsOf(node) }
    case 'tuple':
    case 'loose_tuple':
    case 'strict_tuple':
    case 'tuple_with_rest':
      return { kinds: ['array'], members: members(node.items), rest }
    case 'union':
    case 'variant':
      return { anyOf: node.options.map(of), isTagged: node.type === 'variant' }
    case 'intersect':
      return { allOf: node.options.map(of) }
    case 'optional':
    case 'exact_optional':
    case 'undefinedable':
      return { ...of(node.wrapped)(), isOptional: true }
    case 'nullable':
      return { ...of(node.wrapped)(), isNullable: true }
    case 'nullish':
      return { ...of(node.wrapped)(), isOptional: true, isNullable: true }
    case 'non_optional':
    case 'non_nullable':
    case 'non_nullish':
      return of(node.wrapped)()
    case 'lazy':
      // A getter may choose by the value, or take its time. Any other may still answer anew.
      if (node.getter.length > 0 || node.async) return ANYTHING
      return { anyOf: [() => of(node.getter())()] }
    default:
      return ANYTHING
  }
}

// A global pattern remembers where it last matched.
const isOwn = ({ type, async, requirement }: ValibotNode) =>
  OWN_ACTION.test(type) && !async && !(requirement as { global?: boolean } | undefined)?.global

const stepsOf = (node: ValibotNode): ValibotNode[] => node.pipe?.flatMap(stepsOf) ?? [node]

/** The actions of a pipe, up to the first unknown one, which may change the value. */
function actionsOf(node: ValibotNode): ValibotNode[] {
  const steps = stepsOf(node).filter((step, index) => index > 0 && step.kind !== 'metadata')
  const end = steps.findIndex((step) => !isOwn(step))
  return end < 0 ? steps : steps.slice(0, end)
}

function checkOf(node: ValibotNode): Outline['check'] {
  const actions = actionsOf(node)
  if (actions.length === 0) return undefined
  return (value) => {
    let dataset: Dataset = { typed: true, value }
    for (const action of actions) if (!dataset.issues) dataset = action['~run'](dataset, {})
    return dataset.issues
  }
}

const mostItemsOf = (node: ValibotNode) =>
  actionsOf(node).find(({ type }) => type === 'max_length')?.requirement
