// The name of a temp or staging file says which process made it, so that a later one can tell if
// that is dead.
import { readFileSync, readlinkSync } from 'node:fs'

interface Owner {
  /** Processes of one realm see the same process IDs: one boot of one kernel, one container. */
  realm: string
  pid: number
  /** When it started, which tells it from an earlier process with its ID. */
  start: string
}

/** Added to a temp file's name, it names the mark that shows the file to be in use. */
export const MARK = '.alive'
const STAGING_NAME = /^\.bodycap-([\da-f]{12})-(\d+)-(\d+)-[\da-f]{32}\.part$/
const TEMP_NAME = /^bodycap-([\da-f]{12})-(\d+)-(\d+)-[\da-f]{32}-([\da-f]{12})(?:\.alive)?$/
const START_TIME_FIELD = 19

let crypto: typeof import('node:crypto') | undefined
let self: Owner | undefined

function loadCrypto(): typeof import('node:crypto') {
  crypto ??= require('node:crypto') as typeof import('node:crypto')
  return crypto
}

const digest = (text: string) => loadCrypto().hash('sha256', text).slice(0, 12)

function identify(): Owner {
  const { pid } = process
  if (process.platform !== 'linux') {
    return { realm: digest(require('node:os').hostname()), pid, start: '0' }
  }
  try {
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'latin1')
    const stat = readFileSync('/proc/self/stat', 'latin1')
    const start = stat.slice(stat.lastIndexOf(')') + 2).split(' ')[START_TIME_FIELD] ?? '0'
    return { realm: digest(boot + readlinkSync('/proc/self/ns/pid')), pid, start }
  } catch {
    // With no way to tell containers apart, this process shares a realm with no other.
    return { realm: digest(loadCrypto().randomUUID()), pid, start: '0' }
  }
}

function newName(): string {
  self ??= identify()
  const id = loadCrypto().randomUUID().replaceAll('-', '')
  return `bodycap-${self.realm}-${self.pid}-${self.start}-${id}`
}

/** A hidden name, for a file on its way to its final one. */
export const newStagingName = (): string => `.${newName()}.part`

/** It holds for one folder, so that an app may store the file under the same name in another. */
export const newTempName = (realFolder: string): string => `${newName()}-${digest(realFolder)}`

/** Whether a file of this name could be swept from some folder. */
export const looksTemporary = (name: string): boolean =>
  STAGING_NAME.test(name) || TEMP_NAME.test(name)

/** What can be proved of the process that made a file. `undefined` if the file is not ours. */
export function ownerState(name: string, realFolder: string): 'dead' | 'unknown' | undefined {
  const [, realm, pid, start, folder] = STAGING_NAME.exec(name) ?? TEMP_NAME.exec(name) ?? []
  if (!realm || (folder && folder !== digest(realFolder))) return undefined
  self ??= identify()
  if (realm !== self.realm) return 'unknown'
  if (Number(pid) === self.pid) return start === self.start ? 'unknown' : 'dead'
  try {
    process.kill(Number(pid), 0)
    return 'unknown'
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH' ? 'dead' : 'unknown'
  }
}
