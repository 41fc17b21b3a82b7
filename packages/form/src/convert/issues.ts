import type { Issue } from '@bodycap/errors'
import { fieldPath, issueCode, issueKeys } from '@bodycap/schema/internal'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type Fault, keysOf, type Path, type Report } from './report'

/** A form as it went to the schema. */
export interface Converted {
  input: unknown
  report: Report
  sentKeys?: ReadonlyMap<unknown, (string | number)[]>
}

/** Faults by the keys of their paths, so that no path is spelled before it is listed. */
class FaultTree {
  #below: Map<string, FaultTree> | undefined
  readonly #faults: Fault[] = []

  static of(faults: readonly Fault[]): FaultTree {
    const root = new FaultTree()
    // Faults share the starts of their paths, which are then walked only once.
    const nodes = new Map<Path, FaultTree>()
    const nodeAt = (path: Path): FaultTree => {
      if (!path) return root
      const node = nodes.get(path) ?? nodeAt(path.parent).#branch(String(path.key))
      nodes.set(path, node)
      return node
    }
    for (const fault of faults) nodeAt(fault.path).#faults.push(fault)
    return root
  }

  at(keys: readonly PropertyKey[]): Fault[] {
    let node: FaultTree = this
    for (const key of keys) {
      const below = node.#below?.get(String(key))
      if (!below) return []
      node = below
    }
    return node.#faults
  }

  #branch(key: string): FaultTree {
    this.#below ??= new Map()
    if (!this.#below.has(key)) this.#below.set(key, new FaultTree())
    return this.#below.get(key) as FaultTree
  }
}

/** The schema's issues and the parser's as one list, with no mistake in it twice. */
export function* mergeIssues(
  form: Converted,
  issues: readonly StandardSchemaV1.Issue[],
): Generator<Issue> {
  const tree = FaultTree.of(form.report.faults)
  const settled = new Set<Fault>()
  for (const issue of issues) {
    const keys = asSent(issueKeys(issue), form)
    const faults = tree.at(keys)
    const replacing = faults.filter(({ role }) => role !== 'seconds')
    if (replacing.length === 0)
      yield { field: fieldPath(keys), message: issue.message, code: issueCode(issue) }
    for (const fault of replacing) if (!settled.has(fault)) yield toIssue(fault)
    for (const fault of faults) settled.add(fault)
  }
  for (const fault of form.report.faults) {
    if (fault.role !== 'explains' && !settled.has(fault)) yield toIssue(fault)
  }
}

const toIssue = ({ path, problem: { message, code } }: Fault): Issue => ({
  field: fieldPath(keysOf(path)),
  message,
  code,
})

/** The schema counts the items of a list; the client knows them by the indices that it sent. */
function asSent(keys: PropertyKey[], { input, sentKeys }: Converted): PropertyKey[] {
  if (!sentKeys?.size) return keys
  let value = input
  return keys.map((key) => {
    const index = sentKeys.get(value)?.[key as number]
    value = (value as Record<PropertyKey, unknown> | undefined)?.[key]
    return typeof key === 'number' ? (index ?? key) : key
  })
}
