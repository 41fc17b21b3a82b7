import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { SchemaIssue } from '../issues'
import { ANYTHING, NOTHING, type Outline, outliner } from './outline'

/** What Zod 4 tells library authors of a schema or a check. Each has the members of its `type`. */
export interface ZodNode {
  _zod: {
    def: Definition
    values: Set<unknown>
    innerType: ZodNode
    optin?: string
    optout?: string
    constr: new (def: Definition) => StandardSchemaV1
  }
}

interface Definition {
  type: string
  coerce?: boolean
  innerType: ZodNode
  in: ZodNode
  shape: Record<string, ZodNode>
  catchall?: ZodNode
  element: ZodNode
  items: ZodNode[]
  rest?: ZodNode
  keyType: ZodNode
  valueType: ZodNode
  mode?: string
  options: ZodNode[]
  discriminator?: string
  left: ZodNode
  right: ZodNode
  checks?: ZodNode[]
  check?: string
  /** A format's function, and that of an `overwrite`. */
  fn?: unknown
  tx?: unknown
  minimum: number
  maximum: number
}

const OWN_CHECK = /^(\w+_than|\w+_length|length_equals|multiple_of|(number|string)_format)$/
/** Only its source tells `trim()` and the like from an `overwrite()` of the app's. */
const OWN_OVERWRITE = /^\(?(\w+)\)? ?=> ?\1\.(trim|toLowerCase|toUpperCase)\(\)$/

// Zod may excuse a missing value because its input is optional, or because its output is.
const { of, members } = outliner((node: ZodNode): Outline => {
  const { optin, optout } = node._zod
  return optin || optout ? { ...outline(node), isOptional: true } : outline(node)
})
export const outlineZod = of

function outline({ _zod: zod }: ZodNode): Outline {
  const { def } = zod
  if (def.coerce) return { check: checkOf(zod) }
  switch (def.type) {
    case 'string':
    case 'number':
      return { kinds: [def.type], check: def.check || def.checks ? checkOf(zod) : undefined }
    case 'bigint':
    case 'boolean':
    case 'null':
      return { kinds: [def.type] }
    case 'template_literal':
      return { kinds: ['string'] }
    case 'date':
    case 'file':
      return { kinds: ['object'] }
    case 'enum':
    case 'literal':
      return { values: zod.values }
    case 'never':
      return NOTHING
    case 'object':
      return {
        kinds: ['object'],
        members: members(def.shape),
        rest: def.catchall && of(def.catchall),
        sharesKeys: def.catchall?._zod.def.type === 'never',
      }
    case 'record':
      return {
        kinds: ['object'],
        keys: def.keyType._zod.def.type === 'string' ? of(def.keyType) : undefined,
        rest: def.mode === 'loose' ? undefined : of(def.valueType),
        sharesKeys: !isAnyText(def.keyType._zod.def),
      }
    case 'array':
      return { kinds: ['array'], rest: of(def.element), ...lengthOf(def) }
    case 'tuple':
      return {
        kinds: ['array'],
        members: members(def.items),
        rest: def.rest ? of(def.rest) : () => NOTHING,
      }
    case 'union':
      return { anyOf: def.options.map(of), isTagged: def.discriminator !== undefined }
    case 'intersection':
      return { allOf: [of(def.left), of(def.right)] }
    case 'nullable':
      return { ...of(def.innerType)(), isNullable: true }
    case 'optional':
    case 'default':
    case 'prefault':
    case 'readonly':
    case 'nonoptional':
      return of(def.innerType)()
    case 'lazy':
      return of(zod.innerType)()
    case 'pipe': {
      // Zod carries on past an unknown key, and the rest of a pipe may excuse it.
      const input = of(def.in)()
      return input.sharesKeys || input.anyOf ? { allOf: [of(def.in)] } : input
    }
    default:
      // Also `catch`, and the transform that starts a `preprocess`.
      return ANYTHING
  }
}

const isAnyText = ({ type, check, checks = [] }: Definition) =>
  type === 'string' && !check && checks.length === 0

const isOwn = ({ check = '', fn, tx }: Definition) =>
  (OWN_CHECK.test(check) && !fn) || OWN_OVERWRITE.test(String(tx))

/** The checks up to the first of the app's own, which may change the value and must run once. */
function ownChecks({ checks = [] }: Definition): ZodNode[] {
  const end = checks.findIndex(({ _zod }) => !isOwn(_zod.def))
  return end < 0 ? checks : checks.slice(0, end)
}

function checkOf({ def, constr: Schema }: ZodNode['_zod']): Outline['check'] {
  if (def.fn) return undefined
  const { validate } = new Schema({ ...def, checks: ownChecks(def) })['~standard']
  return (value) => (validate(value) as { issues?: SchemaIssue[] }).issues
}

function lengthOf(def: Definition): Outline {
  const checks = ownChecks(def).map(({ _zod }) => _zod.def)
  const find = (name: string) => checks.find(({ check }) => check === name)
  return { leastItems: find('min_length')?.minimum, mostItems: find('max_length')?.maximum }
}
