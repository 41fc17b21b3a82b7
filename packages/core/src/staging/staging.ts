// Puts a file under its final name in one step, so that nobody sees a partial one there.
import { dirname, join } from 'node:path'
import { setTimeout } from '../schedule'
import { codeOf, disk } from './disk'
import { newStagingName } from './names'
import { refuseIfSwept, sweepNowAndThen } from './sweep'

export interface Placing {
  /** Replace a file that is already there, in place of failing with `EEXIST`. */
  overwrite?: boolean
  /** Have the content reach the disk before it gets its name. */
  sync?: boolean
}

/** On Windows and its shares, a rename fails while a scanner or an indexer has the file open. */
const BUSY = new Set<string | undefined>(['EPERM', 'EACCES', 'EBUSY'])
const PAUSES_MS = [10, 30, 100, 300, 1000]

/** A new hidden path beside `path`. What a crash leaves there is swept. */
export function stagingPathFor(path: string): string {
  const dir = dirname(path)
  sweepNowAndThen(dir)
  return join(dir, newStagingName())
}

/** Writes a new file under a hidden name, and names it `path` once it is whole. */
export async function writeWhole(
  path: string,
  chunks: Iterable<Buffer> | AsyncIterable<Buffer>,
  { overwrite, sync }: Placing,
): Promise<void> {
  await refuseIfSwept(path)
  const staging = stagingPathFor(path)
  const fd = await disk.open(staging, 'wx')
  try {
    try {
      for await (const chunk of chunks) await disk.writeAll(fd, [chunk])
      if (sync) await disk.fsync(fd)
    } finally {
      await disk.close(fd)
    }
    await (overwrite ? moveOver(staging, path) : moveToNew(staging, path))
  } catch (error) {
    await disk.unlink(staging).catch(() => {})
    throw error
  }
}

/** Renames a file, in place of any at `path`. */
export async function moveOver(staging: string, path: string): Promise<void> {
  for (const pause of [...PAUSES_MS, undefined]) {
    try {
      return await disk.rename(staging, path)
    } catch (error) {
      if (pause === undefined || !BUSY.has(codeOf(error))) throw error
      await new Promise((resolve) => setTimeout(resolve, pause))
    }
  }
}

/** Unlike a rename, a link fails if the name is taken. */
async function moveToNew(staging: string, path: string): Promise<void> {
  try {
    await disk.link(staging, path)
  } catch (error) {
    if (codeOf(error) === 'EEXIST') throw error
    // Mounts without hard links each have their own code. Any other fault comes up again.
    return claimAndMove(staging, path)
  }
  await disk.unlink(staging).catch(() => {})
}

/** Takes the name with an empty file, which only one caller can make, and then replaces that. */
async function claimAndMove(staging: string, path: string): Promise<void> {
  const claim = await disk.open(path, 'wx')
  try {
    await disk.close(claim)
    await moveOver(staging, path)
  } catch (error) {
    await disk.unlink(path).catch(() => {})
    throw error
  }
}
