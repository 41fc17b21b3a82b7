// An app's tests may fake the global timers. Time limits then stand still, but the steps of a read
// and of its cleanup must go on, so they wait with these.
import timers from 'node:timers'
import { callbackify } from 'node:util'

export const { setImmediate, clearImmediate, setTimeout, clearTimeout } = timers

/** Milliseconds on a steady clock that is not faked, with no need to load `perf_hooks`. */
export const steadyNow = () => process.uptime() * 1000

/** Calls back through Node's own `nextTick`, which jest does not reach. */
const afterRealTick = callbackify(async () => {})

/** As `process.nextTick`. If that is fake, the callback runs a little later all the same. */
export function nextTick(callback: () => void): void {
  let hasRun = false
  const runOnce = () => {
    if (hasRun) return
    hasRun = true
    callback()
  }
  // First, as only this one runs before a `data` listener added just after starts the flow.
  process.nextTick(runOnce)
  afterRealTick(runOnce)
}
