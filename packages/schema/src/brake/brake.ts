import type { StandardSchemaV1 } from '@standard-schema/spec'

export type Result = StandardSchemaV1.Result<unknown>

/** An issue may count again at each level that it passes, and 10,000 faulty fields must fit. */
export const MOST_ISSUES = 40_000

/**
 * Comes on when one run of a schema has met a flood of issues. From then on, a list that has failed
 * skips its other items. It would fail anyway, so no verdict changes, even under `catch` or a union.
 */
export class Brake {
  #issues = 0

  get isOn(): boolean {
    return this.#issues > MOST_ISSUES
  }

  count(issues: number): void {
    this.#issues += issues
  }
}
