// What each shape of body costs a fresh server. It exits with 1 if a bound is broken.
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { type Cost, measure, toRequest } from './measure'
import type { Setup } from './server'
import { KiB, MiB, type Shape } from './shape'
import { ORDINARY, SHAPES } from './shapes'

const MOST = { multiple: 3, growth: 128 * MiB, answer: 64 * KiB, tenfold: 25 }
const COLUMNS = ['status', 'sent', 'CPU', 'multiple', 'growth', 'answer', 'tenfold']

const { values: flags } = parseArgs({
  options: {
    shapes: { type: 'string', short: 's', default: '' },
    frameworks: { type: 'string', short: 'f', default: 'express,koa' },
    quick: { type: 'boolean', short: 'q' },
  },
})

const size = (bytes: number) => {
  if (bytes < 10 * KiB) return `${bytes} B`
  return bytes < 10 * MiB ? `${Math.round(bytes / KiB)} KiB` : `${Math.round(bytes / MiB)} MiB`
}

function print(label: string, cells: string[], faults: string[] = []): void {
  const row = COLUMNS.map((_, column) => (cells[column] ?? '').padStart(10)).join('')
  console.log(label.padEnd(28) + row + (faults.length > 0 ? `  FAIL: ${faults.join(', ')}` : ''))
  if (faults.length > 0) process.exitCode = 1
}

function faultsOf(id: string, cost: Cost): string[] {
  const faults = {
    memory: cost.growth > MOST.growth,
    answer: cost.answered > MOST.answer,
    status: !(cost.status < (id in ORDINARY ? 300 : 500)),
  }
  return Object.entries(faults).flatMap(([name, isBroken]) => (isBroken ? [name] : []))
}

const requestOf = (id: string, scale: number) => toRequest((SHAPES[id] as Shape).body(scale))

/** For the unit of cost: one slow run would flatter every other shape. */
async function medianOfThree(id: string, host: Setup['host']): Promise<Cost | undefined> {
  const request = requestOf(id, 1)
  const run = () => measure({ id, host, scale: 1 }, request)
  const costs = [await run(), await run(), await run()]
  return costs.sort((a, b) => (a?.cpuSeconds ?? 0) - (b?.cpuSeconds ?? 0))[1]
}

async function report(id: string, host: Setup['host'], unit: number, known?: Cost): Promise<void> {
  const { peer } = SHAPES[id] as Shape
  const request = requestOf(id, 1)
  const cost = known ?? (await measure({ id, host, scale: 1 }, request))
  if (!cost) return print(id, [], ['the server died'])
  const peerCost = peer && (await measure({ id, host: 'peer', scale: 1 }, request))
  const multiple = cost.cpuSeconds / (peerCost?.cpuSeconds ?? unit)
  const faults = faultsOf(id, cost)
  if (multiple > (peer?.most ?? MOST.multiple)) faults.push('CPU')
  const cells = [
    String(cost.status),
    size(request.length),
    `${cost.cpuSeconds.toFixed(2)} s`,
    `${multiple.toFixed(2)}${peer ? '*' : ' '}`,
    size(cost.growth),
    size(cost.answered),
  ]
  if (!flags.quick) {
    const large = await measure({ id, host, scale: 10 }, requestOf(id, 10))
    const tenfold = (large?.cpuSeconds ?? Number.NaN) / cost.cpuSeconds
    cells.push(large ? tenfold.toFixed(1) : 'died')
    if (!(tenfold <= MOST.tenfold) || large?.status !== cost.status) faults.push('tenfold')
  }
  print(id, cells, faults)
}

async function main(): Promise<void> {
  const wanted = flags.shapes.split(',')
  const ids = Object.keys(SHAPES).filter((id) => wanted.some((word) => id.includes(word)))
  if (ids.length === 0) throw new Error(`--shapes takes parts of: ${Object.keys(SHAPES).join(' ')}`)
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
  for (const host of flags.frameworks.toLowerCase().split(',')) {
    if (host !== 'express' && host !== 'koa') throw new Error('--frameworks takes express and koa')
    const ordinary = new Map<string, Cost | undefined>()
    for (const id of Object.keys(ORDINARY)) ordinary.set(id, await medianOfThree(id, host))
    const unit = Math.max(...[...ordinary.values()].map((cost) => cost?.cpuSeconds ?? 0))
    console.log(`\n${host}: the dearest ordinary body takes ${unit.toFixed(2)} s of CPU`)
    print('', COLUMNS)
    for (const id of ids) {
      if (host === 'express' || !SHAPES[id]?.isDropIn)
        await report(id, host, unit, ordinary.get(id))
    }
  }
  console.log(
    '\nmultiple: of the dearest ordinary body, or (*) of body-parser or multer on Express',
  )
  console.log('tenfold: CPU at ten times the size, limits and heap, as a multiple of the CPU shown')
}

main()
