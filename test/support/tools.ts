import { execFile, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'

export const repoRoot = join(__dirname, '..', '..')

export const run = (command, args, options) =>
  promisify(execFile)(command, args, { maxBuffer: 2 ** 26, ...options })

export const isInstalled = (command) => !spawnSync(command, ['--version']).error

/** `describe`, or a reported skip if something that the tests need is missing. CI allows no skip. */
export function describeIf(isAvailable, what) {
  if (isAvailable) return describe
  if (process.env.BODYCAP_NO_SKIPS) throw new Error(`These tests need ${what}`)
  return (title, tests) => describe.skip(`${title} (needs ${what})`, tests)
}
