// Runs what the flags ask for. Progress goes to stderr, so that stdout holds only the results.
import { contendersFor } from './contenders'
import type { Contender, Framework } from './contenders/contender'
import type { Flags } from './flags'
import { type HeatResult, measureCpu } from './measure/cpu'
import { saveProfile } from './measure/profile'
import { FRAMINGS, measureRefusal } from './measure/refusal'
import { measureStall, STALLS } from './measure/stalled'
import { duration, markdownTable, size } from './report/format'

const MOST_REFUSAL_ROUNDS = 3

function heatsFor({ workloads, frameworks }: Flags, among: Contender[]) {
  const heats = workloads
    .flatMap((workload) => frameworks.map((framework) => ({ workload, framework })))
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
  const extras = { control: flags.reports.has('control'), growth: flags.reports.has('growth') }
  if (!flags.reports.has('cpu') && !extras.control && !extras.growth) return []
  const results: HeatResult[] = []
  for (const { heat, contenders } of heatsFor(flags, flags.contenders)) {
    console.error(`${heat.workload.title}, on ${heat.framework}`)
    results.push(await measureCpu(heat, contenders, flags.pace, extras))
  }
  return results
}

export function stalledTable(flags: Flags): Promise<string> {
  console.error('Stalled connections')
  const columns = STALLS.map((stall) => ({
    title: stall.title,
    cell: async (framework: Framework, contender: Contender) =>
      contender.tasks.includes(stall.task)
        ? size(await measureStall(stall, framework, contender))
        : '',
  }))
  return tableByContender(flags, columns)
}

export function refusalTable(flags: Flags): Promise<string> {
  console.error('Refusing 1 GiB')
  const rounds = Math.min(flags.pace.rounds, MOST_REFUSAL_ROUNDS)
  const columns = FRAMINGS.map((framing) => ({
    title: framing,
    async cell(framework: Framework, contender: Contender) {
      if (contender.role === 'floor' || !contender.tasks.includes('large-file')) return ''
      const { milliseconds, sent } = await measureRefusal(framing, framework, contender, rounds)
      return `${duration(milliseconds * 1000)}, after ${size(sent)}`
    },
  }))
  return tableByContender(flags, columns)
}

interface Column {
  title: string
  /** Empty where the contender takes no part. */
  cell(framework: Framework, contender: Contender): Promise<string>
}

async function tableByContender(flags: Flags, columns: Column[]): Promise<string> {
  const rows: string[][] = []
  for (const framework of flags.frameworks) {
    for (const contender of flags.contenders.filter((contender) => contender[framework])) {
      const cells: string[] = []
      for (const column of columns) cells.push(await column.cell(framework, contender))
      if (cells.some(Boolean)) rows.push([framework, contender.name, ...cells])
    }
  }
  return markdownTable(['On', 'Contender', ...columns.map(({ title }) => title)], rows)
}
