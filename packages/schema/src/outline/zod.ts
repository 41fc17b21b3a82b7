import { ANYTHING, NOTHING, type Outline, outliner } from './outline'

/** What Zod 4 tells library authors of a schema or a check. Each has the members of its `type`. */
export interface ZodNode {
  _zod: {
    def: Definition
    values: Set<unknown>
    innerType: ZodNode
    optin?: string
    optout?: string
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
  maximum: number
}

// Zod may excuse a missing value because its input is optional, or because its output is.
const { of, members } = outliner((node: ZodNode): Outline => {
  const { optin, optout } = node._zod
  return optin || optout ? { ...outline(node), isOptional: true } : outline(node)
})
export const outlineZod = of

function outline({ _zod: zod }: ZodNode): Outline {
  const { def } = zod
  if (def.coerce) return ANYTHING
  switch (def.type) {
    case 'string':
    case 'number':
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
        rest: def.mode === 'loose' ? undefined : of(def.valueType),
        sharesKeys: !isAnyText(def.keyType._zod.def),
      }
    case 'array':
      return { kinds: ['array'], rest: of(def.element), mostItems: mostItemsOf(def) }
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

/** Any other kind of check may change the list before it is counted. */
function mostItemsOf({ checks = [] }: Definition): number | undefined {
  const first = checks.find(({ _zod }) => _zod.def.check !== 'min_length')?._zod.def
  return first?.check === 'max_length' ? first.maximum : undefined
}
