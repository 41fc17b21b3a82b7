// A temp file's name says which process made it, so that a later one can tell if that is dead.
import { createHash, randomUUID } from 'node:crypto'
import { readFileSync, readlinkSync } from 'node:fs'
import { hostname } from 'node:os'

interface Owner {
  /** Processes of one realm see the same process IDs: one boot of one kernel, one container. */
  realm: string
  pid: number
  /** When it started, which tells it from an earlier process with its ID. */
  start: string
}

/** With a dot, it is a file on its way to a final name. */
const TEMP_NAME = /^\.?bodycap-([\da-f]{12})-(\d+)-(\d+)-[\da-f]{32}$/
const START_TIME_FIELD = 19

let self: Owner | undefined

function identify(): Owner {
  const digest = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 12)
  const { pid } = process
  if (process.platform !== 'linux') return { realm: digest(hostname()), pid, start: '0' }
  try {
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'latin1')
    const stat = readFileSync('/proc/self/stat', 'latin1')
    const start = stat.slice(stat.lastIndexOf(')') + 2).split(' ')[START_TIME_FIELD] ?? '0'
    return { realm: digest(boot + readlinkSync('/proc/self/ns/pid')), pid, start }
  } catch {
    // With no way to tell containers apart, this process shares a realm with no other.
    return { realm: digest(randomUUID()), pid, start: '0' }
  }
}

export function newTempName(): string {
  self ??= identify()
  return `bodycap-${self.realm}-${self.pid}-${self.start}-${randomUUID().replaceAll('-', '')}`
}

/** What can be proved of the process that made a file. `undefined` if the file is not ours. */
export function ownerState(name: string): 'dead' | 'unknown' | undefined {
  const [, realm, pid, start] = TEMP_NAME.exec(name) ?? []
  if (!realm) return undefined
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
