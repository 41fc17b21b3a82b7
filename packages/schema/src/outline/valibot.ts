import {
  ANYTHING,
  NOTHING,
  OBJECT_OR_ARRAY,
  type Outline,
  outliner,
  TESTS,
  type Test,
} from './outline'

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
  requirement: number & RegExp
}

const BY_PATTERN = new Set(['regex', 'email', 'uuid', 'iso_date', 'iso_time', 'iso_timestamp'])

const { of, members } = outliner(outline)
export const outlineValibot = of

function outline(node: ValibotNode): Outline {
  if ('fallback' in node) return ANYTHING
  const rest = node.type?.startsWith('strict_') ? () => NOTHING : node.rest && of(node.rest)
  switch (node.type) {
    case 'string':
    case 'number':
      return { kinds: [node.type], ...checksOf(node) }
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
      return { kinds: ['array'], rest: of(node.item), ...checksOf(node) }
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

const stepsOf = (node: ValibotNode): ValibotNode[] => node.pipe?.flatMap(stepsOf) ?? [node]

/** The validations of a pipe, up to the first step that may change the value. */
function checksOf(node: ValibotNode): Outline {
  const known: Outline & { tests: Test[] } = { tests: [] }
  for (const step of stepsOf(node).slice(1)) {
    if (step.kind !== 'validation' && step.kind !== 'metadata') break
    if (step.type === 'max_length' && node.type === 'array') known.mostItems = step.requirement
    const test = testOf(step)
    if (test) known.tests.push(test)
  }
  return known
}

function testOf({ type, requirement }: ValibotNode): Test | undefined {
  if (type === 'integer' || type === 'safe_integer') return TESTS.integer
  if (type === 'min_value') return TESTS.atLeast(requirement)
  if (type === 'max_value') return TESTS.atMost(requirement)
  if (type === 'min_length') return TESTS.minLength(requirement)
  if (type === 'non_empty') return TESTS.minLength(1)
  return BY_PATTERN.has(type) ? TESTS.pattern(requirement) : undefined
}
