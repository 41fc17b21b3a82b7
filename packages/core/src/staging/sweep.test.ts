import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { MARK, newStagingName, newTempName } from './names'
import { markInUse, markUnused, sweep } from './sweep'

const HOUR = 3_600_000
let dir

beforeEach(() => {
  dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'bodycap-test-')))
})
afterEach(() => {
  jest.useRealTimers()
  fs.rmSync(dir, { recursive: true })
})

function create(name) {
  fs.writeFileSync(join(dir, name), '')
  return join(dir, name)
}

const ofOtherContainer = (name) => name.replace(/-\w{12}-/, '-000000000000-')
const ofEarlierProcess = (name) => name.replace(/-\d+(-\w{32})/, '-1$1')

describe.each([
  ['temp', newTempName],
  ['staging', newStagingName],
])('a %s file', (_, newName) => {
  it('of another container is deleted only after a day', async () => {
    const foreign = ofOtherContainer(newName(dir))
    create(foreign)
    create('notes.txt')
    await sweep(dir, Date.now() + 23 * HOUR)
    expect(fs.readdirSync(dir)).toContain(foreign)
    await sweep(dir, Date.now() + 25 * HOUR)
    expect(fs.readdirSync(dir)).toEqual(['notes.txt'])
  })

  it('of an earlier process that had this process ID is deleted', async () => {
    const own = newName(dir)
    create(own)
    create(ofEarlierProcess(own))
    await sweep(dir)
    expect(fs.readdirSync(dir)).toEqual([own])
  })
})

it('spares a file with a temp name from another folder, also when it is hidden', async () => {
  const name = ofEarlierProcess(newTempName('/elsewhere'))
  create(name)
  create(`.${name}`)
  await sweep(dir, Date.now() + 25 * HOUR)
  expect(fs.readdirSync(dir)).toHaveLength(2)
})

it('knows a folder by any path to it', async () => {
  create(ofEarlierProcess(newTempName(dir)))
  fs.symlinkSync(dir, join(dir, 'alias'))
  await sweep(join(dir, 'alias'))
  expect(fs.readdirSync(dir)).toEqual(['alias'])
})

it("spares another container's old file while its mark is fresh", async () => {
  const name = ofOtherContainer(newTempName(dir))
  const later = Date.now() + 48 * HOUR
  create(name)
  fs.utimesSync(create(name + MARK), new Date(later), new Date(later))
  await sweep(dir, later + 23 * HOUR)
  expect(fs.readdirSync(dir)).toHaveLength(2)
  await sweep(dir, later + 25 * HOUR)
  expect(fs.readdirSync(dir)).toEqual([])
})

it('marks a file in use every hour, and never sweeps it', async () => {
  const name = newTempName(dir)
  const path = create(name)
  const before = fs.statSync(path)
  jest.useFakeTimers({ doNotFake: ['nextTick', 'Date'] })
  markInUse(path)
  jest.advanceTimersByTime(HOUR)
  while (!fs.existsSync(path + MARK)) await sleep(5)
  expect(fs.statSync(path).mtimeMs).toBe(before.mtimeMs)
  await sweep(dir, Date.now() + 25 * HOUR)
  jest.advanceTimersByTime(HOUR)
  await markUnused(path)
  expect(fs.readdirSync(dir)).toEqual([name])
  expect(jest.getTimerCount()).toBe(0)
})
