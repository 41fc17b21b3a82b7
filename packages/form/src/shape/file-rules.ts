import { acceptOnly, type FileRule } from '@bodycap/files/internal'
import type { Limit, Scope } from '@bodycap/limits'
import { parseContentType } from '@bodycap/text'
import type { Shape, Variant } from './shape'

const maxBytesOf = (variant: Variant) => (variant.kind === 'file' ? variant.maxBytes : undefined)

/**
 * The schema's limit on a file, if it sets one. The variant of a union is not settled until the
 * form has ended, so the most generous one binds while the file streams.
 */
export function fileLimit(variants: Variant[], scope: Scope): Limit | undefined {
  const sizes = variants.map(maxBytesOf)
  const bytes = Math.max(...sizes.map((size) => size ?? 0))
  if (sizes.includes(undefined) && bytes <= scope.largestFile.bytes) return undefined
  return { name: 'file', bytes, origin: "the field's maximum size in the schema" }
}

/** The types that a field's schema lists. In a union, any may turn out to be the one that counts. */
export const typesOf = (variants: Variant[]): string[] =>
  variants
    .flatMap((variant) => (variant.kind === 'file' ? variant.types : []))
    .map(({ name }) => parseContentType(name).value)

export function acceptedBy(variants: Variant[]): FileRule['accepted'] {
  const types = typesOf(variants)
  return types.length > 0 ? acceptOnly(types).accepted : undefined
}

/** The largest maximum size of any file in a schema. */
export function largestFileIn(root: Shape): number {
  const shapes = new Set([root])
  let largest = 0
  for (const { variants } of shapes) {
    for (const variant of variants) {
      largest = Math.max(largest, maxBytesOf(variant) ?? 0)
      for (const shape of shapesInside(variant)) shapes.add(shape)
    }
  }
  return largest
}

function shapesInside(variant: Variant): Shape[] {
  if (variant.kind === 'list') return [...variant.prefix.map(({ shape }) => shape), variant.rest]
  if (variant.kind !== 'object') return []
  const { members, patterns, rest } = variant
  const named = [...members.values()].map(({ shape }) => shape)
  return [...named, ...patterns.map(([, shape]) => shape), ...(rest ? [rest] : [])]
}
