import { setTimeout as sleep } from 'node:timers/promises'
import { statusOf } from './failure'

/** The outage that failed an upload may fail its cleanup too, so that is tried again after these. */
const PAUSES_MS = [1000, 4000, 15_000]

/** Makes a call that removes something, until that is gone or the call is denied. */
export async function untilGone(remove: () => Promise<unknown>): Promise<void> {
  for (const pause of [...PAUSES_MS, undefined]) {
    try {
      await remove()
      return
    } catch (error) {
      if (statusOf(error) === 404) return
      if (statusOf(error) === 403 || pause === undefined) throw error
      await sleep(pause)
    }
  }
}
