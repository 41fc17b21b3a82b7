import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { repoRoot } from '../support/tools'

/** Describes a file of public test data, which is kept beside the repository, or reports a skip. */
export function describeCases(file, tests) {
  const path = join(repoRoot, '..', 'shared', 'conformance', file)
  if (existsSync(path)) describe(file, () => tests(JSON.parse(readFileSync(path, 'utf8'))))
  else it.skip(`${file} (needs ../shared/conformance)`, () => {})
}

/** Runs each case, and gives the results by name, so that one failure shows all that differ. */
export async function byName(cases, resultOf) {
  expect(cases.length).toBeGreaterThan(0)
  const results = []
  for (const each of cases) results.push([each.name ?? each.input, await resultOf(each)])
  return results
}
