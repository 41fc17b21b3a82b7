import type { Issue } from '@bodycap/errors'
import { isIndex } from '@bodycap/fields/internal'
import type { Group } from './sent/group'
import type { Names } from './sent/names'
import { Parsed, type Sent } from './sent/sent'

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
}

/** The result of a `contextual` reader. */
export interface Contextual<Value> {
  /** `undefined` if there are issues. */
  value: Value | undefined
  context: FormContext
}

export function createContext(root: Group, names: Names, issues: readonly Issue[]): FormContext {
  let issuesByField: Map<string, Issue[]> | undefined

  function keysOf(name: string): string[] {
    const keys = names.keysOf(name)
    return keys.length > 1 && keys.at(-1) === '' ? keys.slice(0, -1) : keys
  }

  function fieldValues(name: string): string[] {
    let group: Group | undefined = root
    for (const key of keysOf(name)) group = group?.children.get(key) ?? group?.itemAt(key)
    return [...(group?.items ?? [])].flatMap(({ values }) => values.flatMap(textOf))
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
  }
}

function textOf(sent: Sent): string[] {
  const value = sent instanceof Parsed ? sent.value : sent
  return typeof value === 'object' || typeof value === 'symbol' ? [] : [String(value)]
}
