// What a schema's output was like, since that cannot be made again to see what has changed.
import { isRecord } from '@bodycap/core/internal'
import type { AsGiven } from './edits'

const EDITED = Symbol('edited in place')

/** Only its own members, as a walk over a large document would cost much of what parsing did. */
export function remember(body: unknown): AsGiven {
  const members = isRecord(body) ? { ...body } : {}
  return () => members
}

/** A member that has since been edited, at any depth, is given as something that equals nothing. */
export function rememberDeeply(body: unknown): AsGiven {
  const members = isRecord(body) ? Object.entries(body) : []
  const contents = members.map(([, value]) => contentsOf(value))
  const asGiven = ([key, value]: [string, unknown], at: number) => [
    key,
    isSameList(contents[at] ?? [], contentsOf(value)) ? value : EDITED,
  ]
  return () => Object.fromEntries(members.map(asGiven))
}

const isSameList = (a: unknown[], b: unknown[]) =>
  a.length === b.length && a.every((item, at) => Object.is(item, b[at]))

/** All keys and values inside arrays and plain objects. A list costs less than a copy would. */
function contentsOf(root: unknown): unknown[] {
  if (!isPlain(root)) return []
  const contents: unknown[] = []
  const containers = new Set([root])
  for (const container of containers) {
    const values = Array.isArray(container) ? container : Object.values(container)
    contents.push(values.length)
    if (values !== container) for (const key of Object.keys(container)) contents.push(key)
    for (const value of values) {
      contents.push(value)
      if (isPlain(value)) containers.add(value)
    }
  }
  return contents
}

const isPlain = (value: unknown): value is object =>
  Array.isArray(value) ||
  (isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value)))
