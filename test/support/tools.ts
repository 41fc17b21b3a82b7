import { execFile, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'

export const repoRoot = join(__dirname, '..', '..')

export const run = (command, args, options) =>
  promisify(execFile)(command, args, { maxBuffer: 2 ** 26, ...options })

export const isInstalled = (command) => !spawnSync(command, ['--version']).error

/** `describe`, or a reported skip if the machine lacks something that cannot be installed. */
export function describeWhere(isAvailable, what) {
  if (isAvailable) return describe
  return (title, tests) => describe.skip(`${title} (needs ${what})`, tests)
}

/** The same for what CI installs, where a skip is therefore a failure. */
export function describeIf(isAvailable, what) {
  if (!isAvailable && process.env.BODYCAP_NO_SKIPS) throw new Error(`These tests need ${what}`)
  return describeWhere(isAvailable, what)
}
