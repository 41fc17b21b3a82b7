import { setTimeout as sleep } from 'node:timers/promises'
import { Clock } from './clock'

const timeouts = { idle: 50, minRate: false, total: false }
const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)

it('does not blame the client for a turn of the event loop that outlasts idle', async () => {
  const onExpiry = jest.fn()
  const clock = new Clock(timeouts, 0, onExpiry)
  await new Promise((resolve) => {
    // Timers of one length run in order, so the first runs just before the clock's own.
    const longTurn = () => {
      clock.heard(1)
      block(80)
      // The bytes that arrived meanwhile are read in the next turn.
      setImmediate(() => resolve(clock.stop()))
    }
    setTimeout(() => setImmediate(longTurn), timeouts.idle)
    clock.run()
    block(60)
  })
  expect(onExpiry).not.toHaveBeenCalled()
})

it('counts no time while it is paused, and expires once it runs again', async () => {
  const onExpiry = jest.fn()
  const clock = new Clock(timeouts, 0, onExpiry)
  clock.run()
  clock.pause()
  const { waited } = clock
  await sleep(80)
  expect([clock.waited, onExpiry.mock.calls]).toEqual([waited, []])
  clock.run()
  while (onExpiry.mock.calls.length === 0) await sleep(10)
  expect(onExpiry.mock.calls).toMatchObject([[{ limitName: 'idle' }]])
})

it('counts what earlier looks at the body waited toward total', async () => {
  const error = await new Promise((resolve) => {
    new Clock({ ...timeouts, idle: 5000, total: 60_000 }, 59_990, resolve).run()
  })
  expect(error.limitName).toBe('total')
})
