/** Where a value is, from the inside out. The form as a whole is `undefined`. */
export type Path = { parent: Path; key: string | number } | undefined

export function keysOf(path: Path): (string | number)[] {
  const keys = []
  for (let step = path; step; step = step.parent) keys.push(step.key)
  return keys.reverse()
}

/** What can be wrong with a field before a schema sees it. */
export interface Problem {
  code: string
  message: string
}

/** A problem that the parser saw, and the schema may see too. */
export interface Fault {
  path: Path
  problem: Problem
  /**
   * - `explains`: an issue only if the schema has one there, whose message it replaces.
   * - `overrules`: always an issue, in place of the schema's.
   * - `seconds`: always an issue, but the schema's message comes first.
   */
  role: 'explains' | 'overrules' | 'seconds'
}

/** More than any list of issues has room for. */
const MOST_FAULTS = 50_000

/** What converting a form, or trying one reading of a part of it, has found. */
export class Report {
  readonly faults: Fault[] = []
  /** Files of a type that the schema spells otherwise, with its spelling. */
  readonly respellings: [file: object, type: string][] = []
  /** Files that came as a URL, or `undefined` for one that was skipped. */
  readonly uploads: [file: object | undefined, path: Path][] = []
  /** How many values were not empty. A row with none was left blank. */
  filled = 0
  /** How many blanks became `null` or `[]`, where they could have been absent. */
  cleared = 0
  /** How much the schema is sure to refuse. */
  misfits = 0
  /** How much was dropped or guessed at. */
  doubts = 0
  /** How much the schema would have refused, had it not been filled in or tidied. */
  repairs = 0
  #sureFaults = 0

  /** `isTrial`: it will be compared with other readings. */
  constructor(readonly isTrial = false) {}

  /** Only a field can bring a fault that `explains`, but a document can bring any number of others. */
  note(fault: Fault): void {
    if (fault.role === 'explains' || this.#sureFaults++ < MOST_FAULTS) this.faults.push(fault)
  }

  isBetterThan(other: Report): boolean {
    return (this.misfits - other.misfits || this.doubts - other.doubts) < 0
  }

  absorb(other: Report): void {
    for (const fault of other.faults) this.note(fault)
    for (const respelling of other.respellings) this.respellings.push(respelling)
    for (const upload of other.uploads) this.uploads.push(upload)
    this.filled += other.filled
    this.cleared += other.cleared
    this.misfits += other.misfits
    this.doubts += other.doubts
    this.repairs += other.repairs
  }
}

/** One value to be made. */
export interface Place {
  path: Path
  /** A blank is `required` to be a value, may clear what is `optional`, and drops what is `spare`. */
  need: 'required' | 'optional' | 'spare'
  /** The schema has a fallback for whatever it refuses here. */
  isCaught: boolean
  report: Report
}

export function inside(outer: Place, key: string | number, need: Place['need']): Place {
  const { path, isCaught, report } = outer
  return { path: { parent: path, key }, need, isCaught, report }
}

/** Notes a problem. Gives what the schema is to see: `sent`, or else a value that no type takes. */
export function refuse(place: Place, problem: Problem, role: Fault['role'], sent: unknown = null) {
  const { path, isCaught, report } = place
  if (!isCaught) report.note({ path, problem, role })
  report.filled++
  report.misfits++
  return isCaught && role === 'overrules' ? Number.NaN : sent
}
