// A document is an object or array that was sent whole. Its pieces are seen as groups one at a
// time, since there may be far more of them than a form has fields. Fields can add to it.
import { isRecord } from '@bodycap/core/internal'
import { isIndex, Group as Tree } from '@bodycap/fields/internal'
import { type Group, lastOf, Parsed, type Sent } from './sent'

const NO_KEYS: readonly string[] = []

/** By the fields that add to a piece. Unions know a group that they have tried by its identity. */
const overlaid = new WeakMap<Group, Group>()

export function documentOf(group: Group): Record<string, unknown> | unknown[] | undefined {
  const last = lastOf(group)
  if (!(last instanceof Parsed)) return undefined
  return Array.isArray(last.value) || isRecord(last.value) ? last.value : undefined
}

export function groupOf(value: Sent, depth: number, key: string | number = ''): Group {
  return new Tree([{ name: '', keys: NO_KEYS, value }], depth, key)
}

/** What was sent for one key of an object, or one index of an array. */
export function memberOf(group: Group, key: string | number): Group | undefined {
  const document = documentOf(group) as Record<string, unknown> | undefined
  const added = group.hasNested ? group.children.get(String(key)) : undefined
  if (!document || !Object.hasOwn(document, key)) return added
  const piece = groupOf(new Parsed(document[key]), group.depth + 1, key)
  if (!added) return piece
  const both = overlaid.get(added) ?? new Tree([...piece.fields, ...added.fields], piece.depth, key)
  overlaid.set(added, both)
  return both
}

export function keysIn(group: Group): Iterable<string> {
  const document = documentOf(group)
  if (!document) return group.children.keys()
  const keys = Object.keys(document)
  return group.hasNested ? new Set([...keys, ...group.children.keys()]) : keys
}

/** The items of a list, each with the index or name by which the client knows it. */
export function* itemsOf(group: Group): Generator<[key: string | number, item: Group]> {
  const document = documentOf(group)
  if (!Array.isArray(document)) {
    for (const item of group.items) yield [indexKey(item.key), item]
    return
  }
  for (let at = 0; at < document.length; at++) yield [at, memberOf(group, at) as Group]
  let free = document.length
  for (const item of group.hasNested ? group.items : []) {
    const key = indexKey(item.key)
    if (typeof item.key === 'string') {
      if (typeof key === 'string' || key >= document.length) yield [key, item]
    } else if (item.fields[0]?.keys[group.depth] === '') {
      while (group.children.has(String(free))) free++
      yield [free++, item]
    }
  }
}

/** A number, which is spelled in brackets, if the key is an index that fits one. */
function indexKey(key: string | number): string | number {
  const isNumber = typeof key === 'string' && isIndex(key) && Number.isSafeInteger(Number(key))
  return isNumber ? Number(key) : key
}

/** A copy of a document with `value` at `keys`. Only what lies on that path is copied. */
export function withAt(
  document: unknown,
  [key, ...rest]: (string | number)[],
  value: unknown,
): unknown {
  if (key === undefined) return value
  const inner = withAt((document as Record<string, unknown>)[key], rest, value)
  return Array.isArray(document)
    ? document.with(key as number, inner)
    : { ...(document as object), [key]: inner }
}
