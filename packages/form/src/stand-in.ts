// Schemas know a file by `instanceof File`, and a store may give anything. So a schema checks a
// stand-in, which is swapped for the store's own file afterwards.
import { isRecord } from '@bodycap/core/internal'
import type { FileDetails } from '@bodycap/files'

const CONTENT = new Set<PropertyKey>(['arrayBuffer', 'bytes', 'slice', 'stream', 'text'])
/** Files are no deeper than a schema is followed. */
const DEEPEST = 1024

const stored = new WeakMap<object, unknown>()

/** A `File` with the details of an upload. Whatever else is asked of it goes to the store's file. */
export function standIn(
  file: unknown,
  { name, size, type, ext }: Pick<FileDetails, 'name' | 'size' | 'type' | 'ext'>,
): File {
  const own = Object(file)
  const details = Object.defineProperties(new File([], name, { type }), {
    size: { value: size },
    ext: { value: ext },
  })
  const proxy = new Proxy(details, {
    get(_, key) {
      const isOwn =
        key in own && !['name', 'size', 'type', 'ext', 'constructor'].includes(key as string)
      if (!isOwn && CONTENT.has(key)) return hasNoContent
      const holder = isOwn ? own : details
      const value = holder[key]
      return typeof value === 'function' && key !== 'constructor' ? value.bind(holder) : value
    },
  })
  stored.set(proxy, file)
  return proxy
}

function hasNoContent(): never {
  throw new TypeError("A schema cannot read this file: its bytes are in the form's store")
}

export const storedFile = (value: object): unknown =>
  stored.has(value) ? stored.get(value) : value

/** A schema's output with the store's files in it. What holds one is copied, as it may be frozen. */
export function withStoredFiles(value: unknown, outer = new Set<object>()): unknown {
  if (typeof value !== 'object' || value === null || outer.has(value)) return value
  const isCollection = value instanceof Map || value instanceof Set
  if (stored.has(value) || outer.size > DEEPEST) return storedFile(value)
  if (!isCollection && !Array.isArray(value) && !isRecord(value)) return value
  const before: unknown[] =
    isRecord(value) && !isCollection ? Object.entries(value) : [...(value as [])]
  outer.add(value)
  const after = before.map((item) => withStoredFiles(item, outer))
  outer.delete(value)
  if (after.every((item, at) => Object.is(item, before[at]))) return value
  if (isCollection) return value instanceof Map ? new Map(after as []) : new Set(after)
  const copy = Array.isArray(value) ? after : Object.fromEntries(after as [])
  return Object.isFrozen(value) ? Object.freeze(copy) : copy
}
