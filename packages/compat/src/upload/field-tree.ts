// Field names nest by the W3C note "HTML JSON form submission", as in multer. Unlike bodycap's own
// trees, these keep gaps between indices, and a value that shares its name with a container.

type Key = string | number
type Container = Record<Key, unknown>

export interface FieldPath {
  keys: Key[]
  /** The name ends in `[]`. */
  isList: boolean
}

const NESTED_NAME = /^([^[]+)((?:\[[^\]]+\])*)(\[\])?$/

/** A name that is not well formed is one key. */
export function pathOf(name: string): FieldPath {
  const [, root, brackets, list] = NESTED_NAME.exec(name) ?? []
  if (root === undefined) return { keys: [name], isList: false }
  const inner = brackets ? brackets.slice(1, -1).split('][') : []
  const keys = [root, ...inner.map((key) => (/^\d+$/.test(key) ? Number(key) : key))]
  return { keys, isList: list !== undefined }
}

// An app may have put an ordinary object in `req.body`, and a name must not reach its prototype.
const own = (parent: Container, key: Key) => (Object.hasOwn(parent, key) ? parent[key] : undefined)

export function addField(body: Container, { keys, isList }: FieldPath, value: string): void {
  let parent = body
  let key = keys[0] as Key
  for (const next of keys.slice(1)) {
    parent[key] = containerFor(own(parent, key), next)
    parent = parent[key] as Container
    key = next
  }
  const held = own(parent, key)
  if (held === undefined) parent[key] = isList ? [value] : value
  else if (Array.isArray(held)) held.push(value)
  else if (typeof held !== 'object') parent[key] = [held, value]
  else addField(held as Container, { keys: [''], isList: false }, value)
}

/** What takes the place of `held` so that it can have `key`. */
function containerFor(held: unknown, key: Key): unknown {
  const objectOf = (members?: object) => Object.assign(Object.create(null), members)
  if (held === undefined) return typeof key === 'number' ? [] : objectOf()
  if (Array.isArray(held)) return typeof key === 'number' ? held : objectOf(held)
  return typeof held === 'object' ? held : objectOf({ '': held })
}
