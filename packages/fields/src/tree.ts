import { isRecord } from '@bodycap/core/internal'
import { forbiddenKey, malformed, quote } from '@bodycap/errors'
import { compareIndices, isIndex, splitName } from './field-name'

/** One name and value, in the order of the form. */
export type Field = readonly [name: string, value: string]

export type FormValue = string | FormValue[] | FormTree
export interface FormTree {
  [key: string]: FormValue
}

/** The values of one name, or what is nested under it. */
type Node = string[] | Branch

class Branch {
  readonly children = new Map<string, Node>()
  /** From `a[]`. */
  appended: Node[] | undefined
  hasNamedChild = false
}

/** Nests fields on the brackets in their names. */
export function toTree(fields: Iterable<Field>, maxDepth: number): FormTree {
  const root = new Branch()
  for (const [name, value] of fields) insert(root, splitName(name, maxDepth), name, value)
  return build(root)
}

/** Keeps names as they are. A repeated one makes an array. */
export function toFlat(fields: Iterable<Field>): FormTree {
  const root = new Branch()
  for (const [name, value] of fields) {
    if (name === '__proto__') throw forbiddenKey(name)
    insert(root, [name], name, value)
  }
  return build(root)
}

function insert(root: Branch, keys: string[], name: string, value: string): void {
  let node: Node = root
  for (let depth = 0; depth < keys.length; depth++) {
    if (Array.isArray(node)) throw conflict(name, 'a value and a container')
    const branch: Branch = node
    const key = keys[depth] as string
    const isAppend = key === '' && depth > 0
    let child = isAppend ? openItem(branch, keys, depth) : branch.children.get(key)
    if (!child) {
      child = depth === keys.length - 1 ? [] : new Branch()
      if (isAppend) {
        branch.appended ??= []
        branch.appended.push(child)
      } else {
        branch.children.set(key, child)
        branch.hasNamedChild ||= !isIndex(key)
      }
      if (branch.appended && branch.hasNamedChild) throw conflict(name, 'a list and an object')
    }
    node = child
  }
  if (!Array.isArray(node)) throw conflict(name, 'a value and a container')
  node.push(value)
}

/** `rows[][a]` and `rows[][b]` fill one item, until a key comes round again. */
function openItem(list: Branch, keys: string[], depth: number): Node | undefined {
  const item = list.appended?.at(-1)
  let node = item
  for (let at = depth + 1; at < keys.length; at++) {
    if (!(node instanceof Branch)) return undefined
    if (keys[at] === '') return node.hasNamedChild ? undefined : item
    node = node.children.get(keys[at] as string)
    if (!node) return item
  }
  return undefined
}

function conflict(field: string, uses: string): Error {
  return malformed(`The field ${quote(field)} uses a name as both ${uses}`, { field })
}

/** Not recursive, as `counts.depth` may be set higher than the stack allows. */
function build(root: Branch): FormTree {
  const tree: FormTree = {}
  const pending: [Branch, FormTree | FormValue[]][] = [[root, tree]]
  const valueFor = (node: Node): FormValue => {
    if (Array.isArray(node)) return node.length === 1 ? (node[0] as string) : node
    const container = node.hasNamedChild ? {} : []
    pending.push([node, container])
    return container
  }
  for (const [{ children, appended = [] }, container] of pending) {
    if (Array.isArray(container)) {
      const indices = [...children.keys()].sort(compareIndices)
      for (const index of indices) container.push(valueFor(children.get(index) as Node))
      for (const node of appended) container.push(valueFor(node))
    } else {
      for (const [key, node] of children) container[key] = valueFor(node)
    }
  }
  return tree
}

/** The fields that spell a tree which another parser made. */
export function toFields(tree: Record<string, unknown>): Field[] {
  const fields: Field[] = []
  const isContainer = (value: unknown) => Array.isArray(value) || isRecord(value)
  const visit = (name: string, value: unknown): void => {
    if (Array.isArray(value) && value.length > 1 && !value.some(isContainer)) {
      for (const item of value) visit(name, item)
    } else if (isContainer(value)) {
      for (const [key, item] of Object.entries(value)) visit(`${name}[${key}]`, item)
    } else if (value !== undefined) {
      fields.push([name, String(value ?? '')])
    }
  }
  for (const [name, value] of Object.entries(tree)) visit(name, value)
  return fields
}
