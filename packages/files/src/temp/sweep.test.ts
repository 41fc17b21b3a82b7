import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { newTempName } from './owner'
import { markInUse, markUnused, sweep } from './sweep'

const HOUR = 3_600_000
let dir

beforeEach(() => {
  dir = mkdtempSync(join(tmpdir(), 'bodycap-test-'))
})
afterEach(() => {
  jest.useRealTimers()
  rmSync(dir, { recursive: true })
})

function create(name) {
  writeFileSync(join(dir, name), '')
  return join(dir, name)
}

it("deletes another container's file only after a day without a mark", async () => {
  const foreign = newTempName().replace(/-\w{12}-/, '-000000000000-')
  create(foreign)
  create('notes.txt')
  await sweep(dir, Date.now() + 23 * HOUR)
  expect(readdirSync(dir)).toContain(foreign)
  await sweep(dir, Date.now() + 25 * HOUR)
  expect(readdirSync(dir)).toEqual(['notes.txt'])
})

it('deletes the file of an earlier process that had this process ID', async () => {
  const own = newTempName()
  create(own)
  create(own.replace(/-\d+(-\w{32})$/, '-1$1'))
  await sweep(dir)
  expect(readdirSync(dir)).toEqual([own])
})

it('marks a file in use every hour, and never sweeps it', async () => {
  const path = create(newTempName())
  const before = statSync(path)
  jest.useFakeTimers({ doNotFake: ['nextTick', 'Date'] })
  markInUse(path)
  while (statSync(path).ctimeMs === before.ctimeMs) {
    jest.advanceTimersByTime(HOUR)
    await sleep(5)
  }
  expect(statSync(path).mtimeMs).toBe(before.mtimeMs)
  await sweep(dir, Date.now() + 25 * HOUR)
  expect(readdirSync(dir)).toHaveLength(1)
  markUnused(path)
  expect(jest.getTimerCount()).toBe(0)
})
