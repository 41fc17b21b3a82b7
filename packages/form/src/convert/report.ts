import { isIndex } from '@bodycap/fields/internal'
import type { TempFile } from '@bodycap/files'

/** Where a value is, from the inside out. The form as a whole is `undefined`. */
export type Path = { parent: Path; key: string | number } | undefined

export function keysOf(path: Path): (string | number)[] {
  const keys = []
  for (let step = path; step; step = step.parent) keys.push(step.key)
  return keys.reverse()
}

/** A number, which is spelled in brackets, if the index fits one. */
export const indexKey = (index: string | number): string | number =>
  typeof index === 'string' && isIndex(index) && Number.isSafeInteger(Number(index))
    ? Number(index)
    : index

/** Something wrong that the parser saw, and the schema may see too. */
export interface Fault {
  path: Path
  message: string
  /**
   * - `explains`: an issue only if the schema has one there, whose message it replaces.
   * - `overrules`: always an issue, in place of the schema's.
   * - `seconds`: always an issue, but the schema's message comes first.
   */
  role: 'explains' | 'overrules' | 'seconds'
}

/** What converting a form, or trying one variant of a union, has found. */
export class Report {
  readonly faults: Fault[] = []
  /** Files of a type that the schema spells otherwise, with its spelling. */
  readonly respellings: [TempFile, string][] = []
  /** How many values were not empty. A row with none was left blank. */
  filled = 0
  /** How much the schema is sure to refuse. */
  misfits = 0
  /** How much was dropped or guessed at. */
  doubts = 0

  /** `isTrial`: it will be compared with the reports of other variants. */
  constructor(readonly isTrial = false) {}

  refuse(path: Path, message: string, role: Fault['role'] = 'overrules'): void {
    this.faults.push({ path, message, role })
    this.filled++
    this.misfits++
  }

  isBetterThan(other: Report): boolean {
    return (this.misfits - other.misfits || this.doubts - other.doubts) < 0
  }

  absorb(other: Report): void {
    for (const fault of other.faults) this.faults.push(fault)
    for (const respelling of other.respellings) this.respellings.push(respelling)
    this.filled += other.filled
    this.misfits += other.misfits
    this.doubts += other.doubts
  }
}

/** One value to be made: where it goes, and whether the schema can do without it. */
export interface Place {
  path: Path
  isRequired: boolean
  report: Report
}
