import { acceptOnly, type FileRule } from '@bodycap/files/internal'
import { parseContentType } from '@bodycap/text'
import type { Variant } from './shape/shape'

/** The types that a field's schema lists. In a union, any may turn out to be the one that counts. */
export function acceptedBy(variants: Variant[]): FileRule['accepted'] {
  const types = variants.flatMap((variant) => (variant.kind === 'file' ? variant.types : []))
  if (types.length === 0) return undefined
  return acceptOnly(types.map(({ name }) => parseContentType(name).value)).accepted
}
