import { dirname } from 'node:path'
import { codeOf, disk } from '@bodycap/core/internal'

/** Windows and some mounts cannot sync a folder, and say so with one of these. */
const CANNOT_SYNC = new Set<string | undefined>(['EPERM', 'EISDIR', 'EINVAL', 'ENOTSUP', 'ENOSYS'])

const REMEMBER_MS = 60_000

/** Remembers for a while what `ask` found of a temp folder, which seldom changes. */
export function askedNowAndThen<T>(ask: (dir: string) => Promise<T>): (dir: string) => Promise<T> {
  const answers = new Map<string, T>()
  let since = 0
  return async (dir) => {
    if (Math.abs(Date.now() - since) >= REMEMBER_MS) {
      since = Date.now()
      answers.clear()
    }
    const answer = answers.get(dir) ?? (await ask(dir))
    answers.set(dir, answer)
    return answer
  }
}

/** Runs `create`, and again after making the folder if that is missing. */
export async function inFolder<T>(dir: string, create: () => Promise<T>, sync = false): Promise<T> {
  try {
    return await create()
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error
  }
  const topmost = await disk.mkdir(dir, { recursive: true })
  if (sync && topmost) {
    // The name of each new folder is kept by the one above it.
    for (let made = dir; made !== dirname(made); made = dirname(made)) {
      await syncFolder(dirname(made))
      // On Windows, `topmost` has a prefix.
      if (topmost.endsWith(made)) break
    }
  }
  return create()
}

export async function syncFolder(dir: string): Promise<void> {
  await syncPath(dir).catch((error) => {
    if (!CANNOT_SYNC.has(codeOf(error))) throw error
  })
}

export async function syncPath(path: string): Promise<void> {
  const fd = await disk.open(path, 'r')
  await disk.fsync(fd).finally(() => disk.close(fd))
}
