import { isRecord } from '@bodycap/core/internal'
import type { Issue } from '@bodycap/errors'
import { asText, isIndex } from '@bodycap/fields/internal'
import { itemsOf, memberOf } from './sent/documents'
import type { Names } from './sent/names'
import { type Group, Parsed, type Sent } from './sent/sent'

/** What was sent and what is wrong with it, to show a form again. Names take any spelling. */
export interface FormContext {
  /** Every issue. None if the form is valid. */
  readonly issues: readonly Issue[]
  /** The text sent for a field, or the last if there are several. Escape it in a page. */
  fieldValue(name: string): string | undefined
  /** All the text sent for a field, from repeats, `a[]` or indices. */
  fieldValues(name: string): string[]
  /** The issues of a field and, if it is a list, of its items as wholes. */
  fieldIssues(name: string): Issue[]
  /** Adds the handler's own issue, such as a name that is taken. `code` defaults to `'custom'`. */
  addIssue(field: string, message: string, code?: string): void
  /** The text sent, by the names as sent, and every issue: to carry over a redirect. */
  toJSON(): { values: Record<string, string[]>; issues: Issue[] }
}

/** The result of a `contextual` reader. */
export interface Contextual<Value> {
  /** `undefined` if there are issues. */
  value: Value | undefined
  context: FormContext
}

const LONGEST_NAME = 128

export function createContext(root: Group, names: Names, issues: Issue[]): FormContext {
  let issuesByField: Map<string, Issue[]> | undefined

  function keysOf(name: string): string[] {
    const keys = names.keysOf(name)
    return keys.length > 1 && keys.at(-1) === '' ? keys.slice(0, -1) : keys
  }

  function fieldValues(name: string): string[] {
    let group: Group | undefined = root
    for (const key of keysOf(name)) group &&= memberOf(group, key) ?? numbered(group, key)
    const items = group ? Array.from(itemsOf(group), ([, item]) => item) : []
    return items.filter(isListed).flatMap(({ own }) => own.flatMap(({ value }) => textOf(value)))
  }

  function groupIssues(): Map<string, Issue[]> {
    const grouped = new Map<string, Issue[]>()
    for (const issue of issues) {
      const keys = keysOf(issue.field)
      const owners = isIndex(keys.at(-1) ?? '') ? [keys, keys.slice(0, -1)] : [keys]
      for (const id of owners.map((owner) => JSON.stringify(owner))) {
        if (!grouped.has(id)) grouped.set(id, [])
        grouped.get(id)?.push(issue)
      }
    }
    return grouped
  }

  return {
    issues,
    fieldValue: (name) => fieldValues(name).at(-1),
    fieldValues,
    fieldIssues(name) {
      issuesByField ??= groupIssues()
      return [...(issuesByField.get(JSON.stringify(keysOf(name))) ?? [])]
    },
    addIssue(field, message, code = 'custom') {
      issues.push({ field, message, code })
      issuesByField = undefined
    },
    toJSON() {
      const values = new Map<string, string[]>()
      const add = (name: string, text: string) =>
        values.get(name)?.push(text) ?? values.set(name, [text])
      for (const { name, value } of root.fields) {
        if (typeof value === 'string') add(name, value)
        else if (value instanceof Parsed) spell(name, value.value, add)
      }
      return { values: Object.fromEntries(values), issues: [...issues] }
    },
  }
}

const isListed = ({ key }: Group) => typeof key === 'number' || isIndex(key)

const itemsByKey = new WeakMap<Group, Map<string, Group>>()

/** An item that was sent with no index, by the number that its issues have. */
function numbered(list: Group, index: string): Group | undefined {
  const byKey = itemsByKey.get(list) ?? new Map(list.items.map((item) => [String(item.key), item]))
  itemsByKey.set(list, byKey)
  return byKey.get(index)
}

/** Gives a document's values the names that a form would. A long name is not repeated for each. */
function spell(name: string, value: unknown, add: (name: string, text: string) => void): void {
  if (!Array.isArray(value) && !isRecord(value)) add(name, asText(value))
  else if (name.length > LONGEST_NAME) add(name, JSON.stringify(value))
  else if (Array.isArray(value) && value.every((item) => typeof item !== 'object')) {
    for (const item of value) add(name, asText(item))
  } else {
    for (const [key, item] of Object.entries(value))
      spell(name ? `${name}[${key}]` : key, item, add)
  }
}

function textOf(sent: Sent): string[] {
  const value = sent instanceof Parsed ? sent.value : sent
  return typeof value === 'object' || typeof value === 'symbol' ? [] : [String(value)]
}
