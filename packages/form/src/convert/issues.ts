import type { Issue } from '@bodycap/core'
import { fieldPath, issueKeys, listIssues } from '@bodycap/core/internal'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type Fault, indexKey, keysOf } from './report'

/** A form as it went to the schema. */
export interface Converted {
  input: unknown
  faults: readonly Fault[]
  sentIndices: ReadonlyMap<unknown, string[]>
}

/** Faults by the keys of their paths, so that no path is spelled before it is listed. */
class FaultTree {
  readonly below = new Map<string, FaultTree>()
  readonly faults: Fault[] = []

  add(fault: Fault): void {
    let node: FaultTree = this
    for (const key of keysOf(fault.path).map(String)) {
      if (!node.below.has(key)) node.below.set(key, new FaultTree())
      node = node.below.get(key) as FaultTree
    }
    node.faults.push(fault)
  }

  at(keys: readonly PropertyKey[]): Fault[] {
    let node: FaultTree | undefined = this
    for (const key of keys) node = node?.below.get(String(key))
    return node?.faults ?? []
  }
}

/** The schema's issues and the parser's as one list, with no mistake in it twice. */
export function mergeIssues(form: Converted, issues: readonly StandardSchemaV1.Issue[]): Issue[] {
  return listIssues(merged(form, issues))
}

function* merged(form: Converted, issues: readonly StandardSchemaV1.Issue[]): Generator<Issue> {
  const tree = new FaultTree()
  for (const fault of form.faults) tree.add(fault)
  const settled = new Set<Fault>()
  for (const issue of issues) {
    const keys = asSent(issueKeys(issue), form)
    const faults = tree.at(keys)
    const replacing = faults.filter(({ role }) => role !== 'seconds')
    if (replacing.length === 0) yield { field: fieldPath(keys), message: issue.message }
    for (const fault of replacing) if (!settled.has(fault)) yield toIssue(fault)
    for (const fault of faults) settled.add(fault)
  }
  for (const fault of form.faults) {
    if (fault.role !== 'explains' && !settled.has(fault)) yield toIssue(fault)
  }
}

const toIssue = ({ path, message }: Fault): Issue => ({ field: fieldPath(keysOf(path)), message })

/** The schema counts the items of a list; the client knows them by the indices that it sent. */
function asSent(keys: PropertyKey[], { input, sentIndices }: Converted): PropertyKey[] {
  if (sentIndices.size === 0) return keys
  let value = input
  return keys.map((key) => {
    const index = sentIndices.get(value)?.[key as number]
    value = (value as Record<PropertyKey, unknown> | undefined)?.[key]
    return typeof index === 'string' ? indexKey(index) : key
  })
}
