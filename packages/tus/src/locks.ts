import { EventEmitter, once } from 'node:events'
import type { Locker } from '@tus/server'

/** Lines up this process's requests for each lock, since tus's own locker waits in a busy loop. */
export function queued(locker: Locker): Locker {
  const lines = new Map<string, Set<EventEmitter>>()
  const tellFirst = (id: string, event: 'go' | 'wanted') =>
    lines.get(id)?.values().next().value?.emit(event)
  return {
    newLock(id) {
      const lock = locker.newLock(id)
      const turn = new EventEmitter()
      const leave = () => {
        lines.get(id)?.delete(turn)
        if (!lines.get(id)?.size) lines.delete(id)
        tellFirst(id, 'go')
      }
      return {
        async lock(signal, askBack) {
          tellFirst(id, 'wanted')
          const line = lines.get(id) ?? new Set()
          lines.set(id, line.add(turn))
          try {
            if (line.size > 1) await once(turn, 'go', { signal })
            await lock.lock(signal, askBack)
          } catch (error) {
            leave()
            throw error
          }
          if (line.size > 1) askBack()
          else turn.once('wanted', askBack)
        },
        unlock: () => lock.unlock().finally(leave),
      }
    },
  }
}

/** Takes a lock, which it keeps though others ask for it, and gives the way to unlock. */
export async function hold(locker: Locker, id: string, signal?: AbortSignal) {
  const lock = locker.newLock(id)
  await lock.lock(signal ?? new AbortController().signal, () => {})
  return () => lock.unlock()
}

export async function whileHeld<T>(
  holding: ReturnType<typeof hold>,
  work: () => Promise<T>,
): Promise<T> {
  const unlock = await holding
  return work().finally(unlock)
}
