// Runs what the flags ask for. Progress goes to stderr, so that stdout holds only the results.
import { IMPORTS, measureImport } from '../memory/records'
import { measure } from '../memory/upload'
import { contendersFor } from './contenders'
import type { Contender, Framework } from './contenders/contender'
import type { Flags } from './flags'
import { type HeatResult, measureCpu } from './measure/cpu'
import { saveProfile } from './measure/profile'
import { FRAMINGS, measureRefusal } from './measure/refusal'
import { measureStall, STALLS } from './measure/stalled'
import { measureStartUp, SET_UPS } from './measure/start-up'
import { duration, markdownTable, size } from './report/format'
import type { NodeProgram } from './server/remote'
import { MiB } from './workload/payload'

const MOST_REFUSAL_ROUNDS = 3

function heatsFor({ workloads, frameworks, nodes }: Flags, among: Contender[]) {
  const heats = workloads
    .flatMap((workload) => frameworks.map((framework) => ({ workload, framework })))
    .filter(({ workload, framework }) => !workload.isBare || framework === frameworks[0])
    .flatMap((heat) => nodes.map((node) => ({ ...heat, node })))
    .map((heat) => ({ heat, contenders: contendersFor(heat.framework, heat.workload.task, among) }))
    .filter(({ contenders }) => contenders.length > 0)
  if (heats.length === 0) throw new Error('No such contender runs these workloads and frameworks')
  return heats
}

export async function printProfiles(flags: Flags, among: Contender[]): Promise<void> {
  for (const { heat, contenders } of heatsFor(flags, among)) {
    for (const contender of contenders) {
      console.log(`${await saveProfile(heat, contender, flags.pace)}\n`)
    }
  }
}

export async function runHeats(flags: Flags): Promise<HeatResult[]> {
  if (!flags.reports.has('cpu') && !flags.reports.has('control')) return []
  const results: HeatResult[] = []
  for (const { heat, contenders } of heatsFor(flags, flags.contenders)) {
    console.error(`${heat.workload.title}, on ${heat.framework} and ${heat.node.title}`)
    const hasControl = flags.reports.has('control') && heat.framework === flags.frameworks[0]
    results.push(await measureCpu(heat, contenders, flags.pace, hasControl))
  }
  return results
}

export async function startUpTable({ nodes, pace }: Flags): Promise<string> {
  console.error('Start-up')
  const rows: string[][] = []
  for (const node of nodes) {
    const [theirs = 0, ours = 0] = await measureStartUp(node.path, 3 * pace.rounds)
    rows.push([node.title, duration(theirs), duration(ours), (ours / theirs).toFixed(2)])
  }
  return markdownTable(['On', ...Object.keys(SET_UPS), 'Multiple'], rows)
}

export function stalledTable(flags: Flags): Promise<string> {
  console.error('Stalled connections')
  const titles = STALLS.map(({ title }) => title)
  return tableByContender(flags, titles, (framework, contender) => {
    // Memory does not depend on how busy the machine is, so a row's servers run together.
    const cells = STALLS.map(async (stall) => {
      if (!contender.tasks.includes(stall.task)) return ''
      const held = flags.nodes.map((node) => measureStall(stall, node, framework, contender))
      return (await Promise.all(held)).map(size).join('; ')
    })
    return Promise.all(cells)
  })
}

export function refusalTable(flags: Flags): Promise<string> {
  console.error('Refusing 1 GiB')
  const rounds = Math.min(flags.pace.rounds, MOST_REFUSAL_ROUNDS)
  const node = flags.nodes[0] as NodeProgram
  return tableByContender(flags, FRAMINGS, async (framework, contender) => {
    const isFirst = framework === flags.frameworks[0]
    if (!isFirst || contender.role === 'floor' || !contender.tasks.includes('files')) return []
    const cells: string[] = []
    for (const framing of FRAMINGS) {
      const refusal = await measureRefusal(framing, node, framework, contender, rounds)
      cells.push(`${duration(refusal.milliseconds * 1000)}, after ${size(refusal.sent)}`)
    }
    return cells
  })
}

export async function memoryTable(): Promise<string> {
  console.error('Peak memory')
  const rows: string[][] = []
  for (const bytes of [200 * MiB, 2048 * MiB]) {
    const { idleRss, peakRss, isIntact } = await measure({ route: 'file', size: bytes })
    if (!isIntact) throw new Error(`The file of ${size(bytes)} was not stored as it was sent`)
    rows.push([bytes, idleRss, peakRss].map(size))
  }
  return markdownTable(['File', 'At rest', 'Peak'], rows)
}

export async function recordsTable(): Promise<string> {
  const rows: string[][] = []
  // Whole, these take longer than all the rest of the run.
  for (const load of IMPORTS.map((whole) => ({ ...whole, size: whole.size / 8 }))) {
    console.error(`Records: ${load.route}, ${load.layout}`)
    const { peakRss, cpuSeconds, isIntact } = await measureImport(load)
    if (!isIntact) throw new Error(`${load.route} did not give every record`)
    rows.push([
      load.route,
      load.layout,
      size(load.size),
      size(peakRss),
      `${cpuSeconds.toFixed(1)} s`,
    ])
  }
  return markdownTable(['Reader', 'Body', 'Size', 'Peak', 'CPU'], rows)
}

/** Where a contender takes no part, its cells are empty. */
async function tableByContender(
  { frameworks, contenders }: Flags,
  titles: readonly string[],
  cellsOf: (framework: Framework, contender: Contender) => Promise<string[]>,
): Promise<string> {
  const rows: string[][] = []
  for (const framework of frameworks) {
    for (const contender of contenders) {
      if (!contender[framework] || contender.buffersFiles) continue
      const cells = await cellsOf(framework, contender)
      if (cells.some(Boolean)) rows.push([framework, contender.name, ...cells])
    }
  }
  return markdownTable(['On', 'Contender', ...titles], rows)
}
