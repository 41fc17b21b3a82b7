import { createHook } from 'node:async_hooks'
import { existsSync, readdirSync, readlinkSync } from 'node:fs'
import { eventually } from '../../support/client'

/** The files under `folder` that a process has open, deleted or not. Only Linux tells. */
export function openFilesIn(folder, pid = 'self') {
  const table = `/proc/${pid}/fd`
  const targetOf = (fd) => {
    try {
      return readlinkSync(`${table}/${fd}`)
    } catch {
      return ''
    }
  }
  if (!existsSync(table)) return []
  return readdirSync(table)
    .map(targetOf)
    .filter((target) => target.startsWith(`${folder}/`))
}

export const expectNothingHeld = (folder, budget) =>
  eventually(() => {
    expect(readdirSync(folder)).toEqual([])
    expect(openFilesIn(folder)).toEqual([])
    expect(budget.used).toEqual({ memory: 0, disk: 0 })
  })

/** Gives the timers that bodycap's source has set and that are still pending, as their stacks. */
export function trackTimers() {
  const pending = new Map()
  const hook = createHook({
    init(id, type) {
      const { stack } = type === 'Timeout' ? new Error() : {}
      const caller = stack?.split('\n').find((line) => !/^Error|node:|leaks\.ts/.test(line))
      if (/packages\/\w+\/src/.test(caller)) pending.set(id, caller)
    },
    destroy: (id) => pending.delete(id),
  })
  beforeEach(() => {
    pending.clear()
    hook.enable()
  })
  afterEach(() => void hook.disable())
  return () => [...pending.values()]
}
