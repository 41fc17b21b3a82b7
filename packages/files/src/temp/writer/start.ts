import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { newShared } from './batch'
import { Writer } from './writer'

const LIMITS = '/proc/self/limits'

/** Starts a writer and its thread, unless that cannot be done or could harm the app. */
export function startWriter(): Writer | undefined {
  try {
    // Absent from a bundle, where a plainer name could be the app's own, and from a mock of `fs`.
    const script = join(__dirname, 'bodycap-thread.js')
    if (!existsSync(script) || isConfined()) return undefined
    // It gets none of the app's flags, and so runs no preloaded module, and none of its streams.
    const apart = { execArgv: [], env: {}, stdout: true, stderr: true }
    const shared = newShared()
    return new Writer(new Worker(script, { ...apart, workerData: shared }), shared)
  } catch {
    return undefined
  }
}

function isConfined(): boolean {
  // A thread would not be bound by the permissions that the process was given.
  if ('permission' in process) return true
  // V8 aborts the process if it cannot reserve the addresses for a new thread.
  return existsSync(LIMITS) && /^Max address space +\d/m.test(readFileSync(LIMITS, 'latin1'))
}
