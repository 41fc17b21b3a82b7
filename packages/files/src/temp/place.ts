// Puts content under a final name in one step, so that nobody sees a partial file there.
import fs, { createReadStream, createWriteStream } from 'node:fs'
import { chmod, chown, lstat, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { promisify } from 'node:util'
import { PRIVATE_MODE } from './disk-file'
import { codeOf, withParents } from './files'
import { newTempName } from './owner'
import { sweepNowAndThen } from './sweep'
import { writerUnderLoad } from './writer/under-load'

// A small file takes only these, and they are cheaper than their versions in `fs/promises`.
const writeFile = promisify(fs.writeFile)
const link = promisify(fs.link)
const rename = promisify(fs.rename)
const unlink = promisify(fs.unlink)

const CANNOT_LINK = new Set(['EXDEV', 'EPERM', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EMLINK'])
const cannotLink = (error: unknown) => CANNOT_LINK.has(codeOf(error) ?? '')
const COPY_CHUNK = 1024 * 1024

function create(path: string, content: Buffer | '' = ''): Promise<void> {
  return withParents(path, () => writeFile(path, content, { flag: 'wx' }))
}

export async function placeBytes(bytes: Buffer, path: string, overwrite: boolean): Promise<void> {
  if (await writerUnderLoad()?.place(bytes, path, overwrite)) return
  await viaStaging(path, overwrite, (staging) => create(staging, bytes))
}

export function placeCopy(source: string, path: string, overwrite: boolean): Promise<void> {
  return viaStaging(path, overwrite, async (staging) => {
    // Not `copyFile`, which would carry over the temp file's private mode.
    await create(staging)
    // A copy takes long enough for a killed process to have left half of one here.
    sweepNowAndThen(dirname(path))
    const from = createReadStream(source, { highWaterMark: COPY_CHUNK })
    await pipeline(from, createWriteStream(staging, { flags: 'r+' }))
  })
}

/** Gives a temp file a second name, or copies it where that cannot be done. */
export async function placeLink(source: string, path: string, overwrite: boolean): Promise<void> {
  try {
    await viaStaging(path, overwrite, async (staging) => {
      // Only a new file shows what the umask and the folder would give one.
      await create(staging)
      const { mode, gid } = await stat(staging)
      await unlink(staging)
      await link(source, staging)
      await chown(staging, -1, gid).catch(() => {})
      await chmod(staging, mode)
    })
  } catch (error) {
    await chmod(source, PRIVATE_MODE).catch(() => {})
    if (!cannotLink(error)) throw error
    await placeCopy(source, path, overwrite)
  }
}

async function viaStaging(
  path: string,
  overwrite: boolean,
  fill: (staging: string) => Promise<void>,
): Promise<void> {
  const staging = join(dirname(path), `.${newTempName()}`)
  try {
    await fill(staging)
    if (overwrite) return await rename(staging, path)
    await linkAsNew(staging, path)
  } catch (error) {
    await unlink(staging).catch(() => {})
    throw error
  }
  await unlink(staging).catch(() => {})
}

/** Unlike a rename, a link fails if the name is taken. */
async function linkAsNew(staging: string, path: string): Promise<void> {
  try {
    await link(staging, path)
  } catch (error) {
    if (!cannotLink(error)) throw error
    // Without hard links, as on FAT and some network mounts, the check is a step of its own.
    if (await lstat(path).catch(() => undefined)) {
      throw Object.assign(new Error(`EEXIST: file already exists, '${path}'`), { code: 'EEXIST' })
    }
    await rename(staging, path)
  }
}
