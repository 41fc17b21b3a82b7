// Persisting without a copy. A link keeps the access rights that the file was made with, so it is
// used only where they can be set to those of a new file.
import { readFileSync, type Stats } from 'node:fs'
import { dirname, join } from 'node:path'
import {
  codeOf,
  disk,
  moveOver,
  type Placing,
  refuseIfSwept,
  stagingPathFor,
} from '@bodycap/core/internal'
import { PRIVATE_MODE } from './disk-file'
import { askedNowAndThen, syncPath } from './folders'

const ALL_RIGHTS = 0o777
const READ_AND_WRITE = 0o666

let rightsByUmask: number | undefined

/** Gives `source` the second name `path`. False, with nothing changed, if it must be copied. */
export async function linkIfAlike(
  source: string,
  path: string,
  { overwrite, sync }: Placing,
): Promise<boolean> {
  await refuseIfSwept(path)
  const staging = stagingPathFor(path)
  const { mode, uid, gid } = await probe(staging)
  if (mayHaveAcl(mode) || (await mayPassOnAcl(dirname(source)))) return false
  try {
    await disk.chown(source, uid, gid)
    await disk.chmod(source, mode & READ_AND_WRITE)
    if (sync) await syncPath(source)
    await disk.link(source, overwrite ? staging : path)
    if (overwrite) await moveOver(staging, path)
    return true
  } catch (error) {
    await disk.chmod(source, PRIVATE_MODE).catch(() => {})
    if (overwrite) await disk.unlink(staging).catch(() => {})
    // Mounts without hard links each have their own code. Any other fault comes up in the copy.
    const { syscall } = error as NodeJS.ErrnoException
    if (codeOf(error) === 'EEXIST' || syscall === 'fsync' || syscall === 'rename') throw error
    return false
  }
}

/** A temp file brings along the ACL of the temp folder. */
const mayPassOnAcl = askedNowAndThen((dir) =>
  probe(stagingPathFor(join(dir, 'probe'))).then(
    ({ mode }) => mayHaveAcl(mode),
    () => true,
  ),
)

/** Only a new file shows what the umask and the folder would give one. */
async function probe(path: string): Promise<Stats> {
  const fd = await disk.open(path, 'wx', ALL_RIGHTS)
  try {
    return await disk.fstat(fd)
  } finally {
    await disk.close(fd).finally(() => disk.unlink(path))
  }
}

/**
 * Node cannot read an ACL. But on Linux a default ACL takes the place of the umask, and the group's
 * bits bound its entries: where they add nothing to everyone's rights, neither can an entry.
 */
function mayHaveAcl(mode: number): boolean {
  const rights = mode & ALL_RIGHTS
  if (((rights >> 3) & ~rights & 0o7) !== 0) return true
  if (rights !== rightsByUmask) rightsByUmask = readRightsByUmask()
  return rights !== rightsByUmask
}

/** Linux alone tells. `process.umask()` clears it for a moment, for all threads. */
function readRightsByUmask(): number | undefined {
  try {
    const [, umask] = /^Umask:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8')) ?? []
    return umask === undefined ? undefined : ALL_RIGHTS & ~Number.parseInt(umask, 8)
  } catch {
    return undefined
  }
}
