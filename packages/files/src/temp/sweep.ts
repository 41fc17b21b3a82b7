import { chown, lstat, opendir, unlink } from 'node:fs/promises'
import { join } from 'node:path'
import { ownerState } from './owner'

const HOUR = 3_600_000
/** A live process marks its files every hour, so one unmarked for this long has no owner. */
const ABANDONED_AFTER = 24 * HOUR
const MOST_FOLDERS_REMEMBERED = 1024

const lastSwept = new Map<string, number>()
const inUse = new Set<string>()
let heartbeat: NodeJS.Timeout | undefined

/** Sweeps a folder in the background, when it is first used and then at most hourly. */
export function sweepNowAndThen(dir: string): void {
  const now = Date.now()
  if (now - (lastSwept.get(dir) ?? 0) < HOUR) return
  if (lastSwept.size >= MOST_FOLDERS_REMEMBERED) lastSwept.clear()
  lastSwept.set(dir, now)
  // A folder that cannot be read is reported by the upload that needs it.
  sweep(dir).catch(() => {})
}

/** Deletes the temp files of processes that are gone. */
export async function sweep(dir: string, now = Date.now()): Promise<void> {
  for await (const { name } of await opendir(dir)) {
    const owner = ownerState(name)
    const path = join(dir, name)
    if (!owner || inUse.has(path)) continue
    try {
      const isOrphan = owner === 'dead' || now - (await lstat(path)).ctimeMs > ABANDONED_AFTER
      if (isOrphan) await unlink(path)
    } catch {
      // Another process swept it first, or it is another user's.
    }
  }
}

/** Shows other containers that a file is in use, until `markUnused`. */
export function markInUse(path: string): void {
  inUse.add(path)
  heartbeat ??= setInterval(() => {
    // Changes the ctime alone. A new mtime would make the file's `Blob` unreadable.
    for (const each of inUse) chown(each, -1, -1).catch(() => {})
  }, HOUR).unref()
}

export function markUnused(path: string): void {
  inUse.delete(path)
  if (inUse.size > 0) return
  clearInterval(heartbeat)
  heartbeat = undefined
}
