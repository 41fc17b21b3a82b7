import { GROWTH, type HeatResult } from '../measure/cpu'
import { duration, markdownTable, ratio } from './format'

const heatCells = ({ workload, framework }: HeatResult) => [workload.title, framework]

export function ratiosTable(results: HeatResult[]): string {
  const rows = results.flatMap((result) => {
    const peers = result.costs.filter(({ contender }) => contender.role === 'peer')
    const [cheapest] = peers.sort((a, b) => (a.ratio?.median ?? 0) - (b.ratio?.median ?? 0))
    if (!cheapest?.ratio) return []
    const { goal } = result.workload
    const isMet = Number(cheapest.ratio.median.toFixed(2)) >= (goal ?? 0)
    const verdict = goal ? `${goal.toFixed(1)}, ${isMet ? 'met' : 'missed'}` : ''
    const cells = [cheapest.contender.name, ratio(cheapest.ratio), verdict, ratio(result.control)]
    return [[...heatCells(result), ...cells]]
  })
  const header = ['Workload', 'On', 'Cheapest peer', 'Peer ÷ bodycap', 'Goal', 'Control']
  return markdownTable(header, rows)
}

export function costsTable(results: HeatResult[]): string {
  const rows = results.flatMap((result) =>
    result.costs.map((cost, index) => [
      ...(index === 0 ? heatCells(result) : ['', '']),
      cost.contender.name,
      duration(cost.cpu.median),
      cost.contender.role === 'ours' ? '' : ratio(cost.ratio),
    ]),
  )
  return markdownTable(['Workload', 'On', 'Contender', 'CPU per request', '÷ bodycap'], rows)
}

export function growthTable(results: HeatResult[]): string {
  const rows = results.flatMap((result) => {
    if (!result.growth) return []
    const verdict = result.growth.median <= GROWTH ? 'yes' : 'no'
    return [[...heatCells(result), ratio(result.growth), verdict, ratio(result.floorGrowth)]]
  })
  const header = ['Workload', 'On', 'Cost grows by', `At most ${GROWTH}`, "The floor's grows by"]
  return markdownTable(header, rows)
}
