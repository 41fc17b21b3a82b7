// Good and bad clients at once. It exits with 1 if one is treated wrongly, or anything is left.
import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { aborted, good, keptAlive, oversized, stalled, trickling } from './clients'
import type { Report } from './server'
import { AT_ONCE, REQUESTS, TRICKLERS } from './settings'

const clients = { good, aborted, stalled, oversized, trickling }
type Kind = keyof typeof clients

const LONGEST_RUN_MS = 300_000
const LONGEST_SETTLING_MS = 10_000
const BAD_KINDS = ['aborted', 'stalled', 'oversized'] as const

const tally: Partial<Record<Kind, { sent: number; wrong: number }>> = {}

async function run(kind: Kind, ports: number[], id: number): Promise<void> {
  tally[kind] ??= { sent: 0, wrong: 0 }
  const counts = tally[kind]
  counts.sent++
  await clients[kind](ports[id % ports.length] as number, id).catch((error) => {
    if (counts.wrong++ < 3) console.error(`${kind} request ${id}:`, error)
  })
}

async function load(ports: number[]): Promise<void> {
  let started = 0
  let trickled = 0
  const mixed = async (_: unknown, index: number) => {
    await sleep(10 * index)
    while (started < REQUESTS) {
      const id = started++
      await run(id % 3 === 0 ? (BAD_KINDS[(id / 3) % 3] as Kind) : 'good', ports, id)
    }
  }
  // A connection that is cut off is replaced, for as long as the mixed requests last.
  const trickler = async (_: unknown, index: number) => {
    await sleep(2 * index)
    while (started < REQUESTS) await run('trickling', ports, trickled++)
  }
  const tricklers = Array.from({ length: TRICKLERS }, trickler)
  await sleep(2 * TRICKLERS)
  await Promise.all([...tricklers, ...Array.from({ length: AT_ONCE }, mixed)])
  keptAlive.destroy()
}

async function reportOf(server: ChildProcess): Promise<Report> {
  server.send('report')
  return (await once(server, 'message'))[0]
}

const isClean = ({ holdings }: Report) => Object.values(holdings).every((held) => held === 0)

async function main(): Promise<void> {
  const tempDir = mkdtempSync(join(tmpdir(), 'bodycap-soak-'))
  const server = fork(join(__dirname, 'server.js'), [tempDir])
  process.on('exit', () => {
    server.kill('SIGKILL')
    rmSync(tempDir, { recursive: true, maxRetries: 3 })
  })
  const fail = (reason: string) => {
    console.error(`FAIL: ${reason}`)
    process.exit(1)
  }
  process.on('SIGINT', () => fail('interrupted'))
  server.on('exit', () => fail('the server crashed'))
  setTimeout(fail, LONGEST_RUN_MS, `not done in ${LONGEST_RUN_MS} ms`)

  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
  const [ports] = await once(server, 'message')
  const pauses = monitorEventLoopDelay()
  pauses.enable()
  const start = performance.now()
  const loading = load(ports)
  await sleep(10_000)
  const underLoad = (await reportOf(server)).holdings
  await loading
  const end = performance.now()
  let report = await reportOf(server)
  while (!isClean(report) && performance.now() < end + LONGEST_SETTLING_MS) {
    await sleep(100)
    report = await reportOf(server)
  }

  console.table(tally)
  console.table({ 'after 10 s': underLoad, 'at the end': report.holdings })
  console.table(report.events)
  const peak = Math.round(report.peakRss / 1024 ** 2)
  console.log(`${((end - start) / 1000).toFixed(0)} s, server peak ${peak} MiB`)
  // A pause near `idle` means that the machine was too busy for a fair run.
  const inMs = (nanoseconds: number) => `${Math.round(nanoseconds / 1e6)} ms`
  console.log(`longest pause: server ${inMs(report.longestPause)}, clients ${inMs(pauses.max)}`)
  if (Object.values(tally).some(({ wrong }) => wrong > 0)) fail('wrong answers')
  if (!isClean(report)) fail('something was left behind')
  if (report.warnings.length > 0) fail(`warnings: ${report.warnings.join('; ')}`)
  console.log('ok')
  process.exit()
}

main()
