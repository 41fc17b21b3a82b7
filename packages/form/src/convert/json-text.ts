import { guard } from '@bodycap/body/internal'
import { Group as Tree } from '@bodycap/fields/internal'
import { JSON_MARK } from '../sent/names'
import { type Group, Parsed, type SentField } from '../sent/sent'
import type { SentForm } from '../sent/sent-form'
import { isContainer, isList, type Shape, type Variant, withItems } from '../shape/shape'
import { hasFormOf, matchLiteral } from './text'

const OPENS_CONTAINER = /^\s*[[{]/

function takesText(variant: Variant, text: string): boolean {
  if (variant.kind === 'string') return hasFormOf(text, variant)
  if (variant.kind === 'literal') return matchLiteral(text, variant.values) !== undefined
  return variant.kind === 'any' || (variant.kind === 'list' && !!variant.rest.preprocess)
}

/** A pair cannot, whatever its items are. */
const canBeOneValue = (variant: Variant) =>
  variant.kind !== 'list' || !variant.prefix[1]?.isRequired

/** Reads `meta={"n":1}` as a JSON part, where the schema has no use for it as text. */
export class JsonText {
  /** A union comes back to the same field, which is parsed and counted once. */
  readonly #parsed = new Map<SentField, SentField>()
  readonly #groups = new WeakMap<Group, Group>()

  constructor(private readonly form: SentForm) {}

  /** The group with its JSON parsed, or as it is. Nothing, if it can only be JSON and is not. */
  read(group: Group, { variants }: Shape): Group | undefined {
    const field = group.own.at(-1)
    const text = field?.value
    if (!field || typeof text !== 'string' || !OPENS_CONTAINER.test(text)) return group
    // Each repeat is an item, and is read in its turn.
    if (group.own.length > 1 && variants.some(isList)) return group
    const isMarked = field.name.endsWith(JSON_MARK) && !field.keys.at(-1)?.endsWith(JSON_MARK)
    const isText =
      !variants.some(isContainer) ||
      withItems(variants.filter(canBeOneValue)).some((one) => takesText(one, text))
    if (isText && !isMarked) return group
    const parsed = this.#parsed.get(field) ?? this.#parse(field, text)
    this.#parsed.set(field, parsed)
    if (parsed === field) {
      return withItems(variants).some(({ kind }) => kind === 'string') ? group : undefined
    }
    const fields = group.fields.map((one) => (one === field ? parsed : one))
    const read = this.#groups.get(group) ?? new Tree(fields, group.depth, group.key)
    this.#groups.set(group, read)
    return read
  }

  #parse(field: SentField, text: string): SentField {
    let value: unknown
    try {
      value = JSON.parse(text)
    } catch {
      return field
    }
    return { ...field, value: new Parsed(guard(value, this.form.bounds, field.name)) }
  }
}
