import { basename, dirname, join } from 'node:path'
import { disk } from './disk'
import { looksTemporary, MARK, ownerState } from './names'

const HOUR = 3_600_000
/** A live process marks its files every hour, so one unmarked for this long has no owner. */
const ABANDONED_AFTER = 24 * HOUR
/** An app that spreads its files over many folders would otherwise list one for each file. */
const MOST_FOLDERS_AN_HOUR = 1024

const swept = new Set<string>()
let hourStart = 0
/** The temp files in use, each with the last writing of its mark. */
const inUse = new Map<string, Promise<void> | undefined>()
let heartbeat: NodeJS.Timeout | undefined

/** Sweeps a folder in the background, when it is first used and then about hourly. */
export function sweepNowAndThen(dir: string): void {
  if (Math.abs(Date.now() - hourStart) >= HOUR) {
    hourStart = Date.now()
    swept.clear()
  }
  if (swept.has(dir) || swept.size >= MOST_FOLDERS_AN_HOUR) return
  swept.add(dir)
  // A folder that cannot be read is reported by the upload that needs it.
  sweep(dir).catch(() => {})
}

/** Deletes the temp and staging files of processes that are gone. */
export async function sweep(dir: string, now = Date.now()): Promise<void> {
  const realFolder = await disk.realpath(dir)
  const isFresh = (path: string) =>
    disk.lstat(path).then(
      ({ ctimeMs, mtimeMs }) => now - Math.max(ctimeMs, mtimeMs) < ABANDONED_AFTER,
      () => false,
    )
  for await (const { name } of await disk.opendir(dir, { bufferSize: 1024 })) {
    const owner = ownerState(name, realFolder)
    if (!owner) continue
    const path = join(dir, name)
    if (inUse.has(path)) continue
    if (owner === 'unknown' && ((await isFresh(path)) || (await isFresh(path + MARK)))) continue
    // Another process may have swept it first, or it is another user's.
    await disk.unlink(path).catch(() => {})
  }
}

/** Throws for a path at which the sweep would take a file for a leftover. */
export async function refuseIfSwept(path: string): Promise<void> {
  const name = basename(path)
  if (!looksTemporary(name) || !ownerState(name, await disk.realpath(dirname(path)))) return
  const message = `EINVAL: a file at '${path}' would be swept as a temp file. Choose another name`
  throw Object.assign(new Error(message), { code: 'EINVAL' })
}

/**
 * Shows other containers that a file is in use, until `markUnused`. The mark is a second file, as
 * only a write moves a time on every file system, and a write to the first would break its `Blob`.
 */
export function markInUse(path: string): void {
  inUse.set(path, undefined)
  heartbeat ??= setInterval(() => {
    for (const [each, earlier] of inUse) {
      const write = () => disk.writeFile(each + MARK, '\n', { mode: 0o600 }).catch(() => {})
      inUse.set(each, Promise.resolve(earlier).then(write))
    }
  }, HOUR).unref()
}

export async function markUnused(path: string): Promise<void> {
  const marking = inUse.get(path)
  inUse.delete(path)
  if (inUse.size === 0) {
    clearInterval(heartbeat)
    heartbeat = undefined
  }
  await marking?.then(() => disk.unlink(path + MARK)).catch(() => {})
}
