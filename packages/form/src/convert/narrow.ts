import { documentOf, memberOf } from '../sent/documents'
import { type Group, isSingle, lastOf, Parsed } from '../sent/sent'
import type { Variant } from '../shape/shape'
import { winnerOf } from './single'
import { matchLiteral } from './text'

/** By union: the keys that tell its objects apart, with the values that each variant allows. */
type Tags = [key: string, allowed: Map<Variant, readonly unknown[]>][]
const tagsByUnion = new WeakMap<Variant[], Tags>()

/** The variants of a union that are worth a trial. There is always one. */
export function narrow(group: Group, variants: Variant[]): Variant[] {
  const fitting = variants.filter((variant) => hasOutlineOf(group, variant))
  const left = fitting.length > 0 ? fitting : variants
  const mayHaveTag = left.length > 1 && (group.hasNested || documentOf(group))
  return mayHaveTag ? byTags(group, left, tagsOf(variants)) : left
}

/** Whether it is a list, an object or a typed value as the variant is. Text may be anything. */
function hasOutlineOf(group: Group, { kind }: Variant): boolean {
  if (kind === 'any') return true
  const last = lastOf(group)
  if (last === undefined && group.hasNested) {
    return kind === 'list' ? !group.hasNames : kind === 'object' && !group.hasAppended
  }
  if (!(last instanceof Parsed) || group.hasNested) return true
  if (Array.isArray(last.value)) return kind === 'list'
  if (kind === 'list') return !isSingle(group)
  return kind === typeof last.value || (kind === 'literal' && typeof last.value !== 'object')
}

/** Leaves the variants whose tag was sent, so that other mistakes cannot make another look better. */
function byTags(group: Group, variants: Variant[], tags: Tags): Variant[] {
  let left = variants
  for (const [key, allowed] of tags) {
    const repeats = memberOf(group, key)?.own
    if (!repeats?.length) continue
    const matching = left.filter((variant) => {
      const values = allowed.get(variant) ?? []
      const tag = winnerOf(repeats, typeof values[0] === 'boolean').value
      if (typeof tag === 'string') return matchLiteral(tag, values) !== undefined
      return tag instanceof Parsed && values.includes(tag.value)
    })
    if (matching.length > 0) left = matching
  }
  return left
}

function tagsOf(variants: Variant[]): Tags {
  let tags = tagsByUnion.get(variants)
  if (tags) return tags
  const objects = variants.filter((variant) => variant.kind === 'object')
  tags = []
  for (const key of objects[0]?.members.keys() ?? []) {
    const allowed = new Map<Variant, readonly unknown[]>()
    for (const object of objects) {
      const options = object.members.get(key)?.shape.variants
      if (!options?.every((option) => option.kind === 'literal')) continue
      allowed.set(
        object,
        options.flatMap(({ values }) => values),
      )
    }
    if (allowed.size === objects.length) tags.push([key, allowed])
  }
  tagsByUnion.set(variants, tags)
  return tags
}
