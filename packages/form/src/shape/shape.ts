import { isIndex } from '@bodycap/fields/internal'
import type { Hidden } from './hints'

/** What a schema says of one field: enough to turn text into a value, and no more. */
export interface Shape extends Hidden {
  /** More than one for a union. */
  variants: Variant[]
  isNullable: boolean
  hasDefault: boolean
}

export type Variant = Scalar | FileVariant | ListVariant | ObjectVariant | AnyVariant

export type Scalar =
  | StringVariant
  | { kind: 'number'; isInteger: boolean }
  | { kind: 'boolean' }
  | { kind: 'literal'; values: readonly unknown[] }

export interface StringVariant {
  kind: 'string'
  /** Nothing rules out the empty string. */
  isPlain: boolean
  /** The schema reads it as a boolean. */
  isBox: boolean
  format: string | undefined
  pattern: RegExp | undefined
}

export interface FileVariant {
  kind: 'file'
  maxBytes: number | undefined
  /** As the schema spells them. None means any. */
  types: { name: string; matches(file: { ext: string; type: string }): boolean }[]
}

export interface ListVariant {
  kind: 'list'
  /** The positions of a tuple. */
  prefix: Member[]
  rest: Shape
}

export interface ObjectVariant {
  kind: 'object'
  members: Map<string, Member>
  patterns: [RegExp, Shape][]
  rest: Shape | undefined
}

export interface AnyVariant {
  kind: 'any'
  /** False for what the schema merely lets through, which is never a file. */
  isNamed: boolean
}

export interface Member {
  shape: Shape
  isRequired: boolean
}

export const shapeOf = (variants: Variant[]): Shape => ({
  variants,
  isNullable: false,
  hasDefault: false,
})

export const UNDESCRIBED = shapeOf([{ kind: 'any', isNamed: true }])
export const UNNAMED = shapeOf([{ kind: 'any', isNamed: false }])

const NO_MEMBERS = new Map<string, Member>()

/** With no word from the schema, indices make a list and other keys an object. */
export function containerFor({ isNamed }: AnyVariant, hasNames: boolean): Variant {
  const rest = isNamed ? UNDESCRIBED : UNNAMED
  if (hasNames) return { kind: 'object', members: NO_MEMBERS, patterns: [], rest }
  return { kind: 'list', prefix: [], rest }
}

export const isContainer = ({ kind }: Variant): boolean => kind === 'object' || kind === 'list'
export const isList = ({ kind }: Variant): boolean => kind === 'list'
export const isObject = (variant: Variant): variant is ObjectVariant => variant.kind === 'object'
export const isCheckbox = (variant: Variant): boolean =>
  variant.kind === 'boolean' ||
  (variant.kind === 'literal' && variant.values.every((value) => typeof value === 'boolean'))

export function memberShape(object: ObjectVariant, key: string): Shape | undefined {
  return (
    object.members.get(key)?.shape ??
    object.patterns.find(([pattern]) => pattern.test(key))?.[1] ??
    object.rest
  )
}

/** All that the field at `keys` may be, before the rest of the form has settled any union. */
export function variantsAt(root: Shape, keys: readonly string[]): Variant[] {
  let { variants } = root
  for (const key of keys) variants = variantsUnder(variants, key)
  return variants
}

/** The same, with the items of a list, since one value is a list of one. */
export function withItems(variants: Variant[]): Variant[] {
  const lists = variants.filter(isList)
  return lists.length === 0 ? variants : [...variants, ...variantsUnder(lists, '')]
}

function variantsUnder(variants: Variant[], key: string): Variant[] {
  if (variants.length === 1) return under(variants[0] as Variant, key)
  return [...new Set(variants.flatMap((variant) => under(variant, key)))]
}

function under(variant: Variant, key: string): Variant[] {
  if (variant.kind === 'any') return [variant]
  if (variant.kind === 'object') return memberShape(variant, key)?.variants ?? []
  if (variant.kind !== 'list') return []
  const { prefix, rest } = variant
  if (key === '') return [...prefix.flatMap(({ shape }) => shape.variants), ...rest.variants]
  return isIndex(key)
    ? (prefix[Number(key)]?.shape ?? rest).variants
    : rest.variants.filter(isObject)
}
