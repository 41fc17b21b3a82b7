import { join } from 'node:path'
import { repoRoot, run } from '../support/tools'

/** What the type checker says of a project: nothing, if all is well. */
export function typeErrorsOf(project) {
  const tsc = join(repoRoot, 'node_modules', 'typescript', 'bin', 'tsc')
  return run(process.execPath, [tsc, '--project', project]).then(
    () => '',
    (error) => error.stdout || error.message,
  )
}
