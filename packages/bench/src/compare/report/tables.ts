import type { Cost, HeatResult } from '../measure/cpu'
import { duration, markdownTable, ratio } from './format'

/** The same heat on each Node, and a column or more for each. */
function byNode(results: HeatResult[]) {
  const nodes = [...new Set(results.map(({ node }) => node))]
  const heats = results
    .filter(({ node }) => node === nodes[0])
    .map((first) => ({
      titles: [first.workload.title, first.framework],
      first,
      all: results.filter(
        (it) => it.workload === first.workload && it.framework === first.framework,
      ),
    }))
  return { nodes: nodes.map(({ title }) => title), heats }
}

/** The cheapest peer that streams files to disk, or the cheapest that holds them in memory. */
function cheapest({ costs, workload }: HeatResult, inMemory: boolean): Cost | undefined {
  const hasFiles = workload.task === 'files' || workload.task === 'typed-form'
  return costs
    .filter(({ contender }) => contender.role === 'peer')
    .filter(({ contender }) => (hasFiles && contender.buffersFiles === true) === inMemory)
    .sort((a, b) => a.cpu.middle - b.cpu.middle)[0]
}

export function ratiosTable(results: HeatResult[]): string {
  const { nodes, heats } = byNode(results)
  const cell = (cost: Cost | undefined, goal = 0) => {
    if (!cost?.ratio) return ''
    const figure = cost.ratio.middle.toFixed(2)
    return `${figure} ${cost.contender.name}${Number(figure) < goal ? ', missed' : ''}`
  }
  const rows = heats.map(({ titles, first: { workload }, all }) => [
    ...titles,
    String(workload.goal ?? ''),
    ...all.map((result) => cell(cheapest(result, false), workload.goal)),
    ...all.map((result) => cell(cheapest(result, true))),
  ])
  const inMemory = nodes.map((node) => `In memory, ${node}`)
  return markdownTable(['Workload', 'On', 'Goal', ...nodes, ...inMemory], rows)
}

export function costsTable(results: HeatResult[]): string {
  const { nodes, heats } = byNode(results)
  const cell = ({ costs, control }: HeatResult) => {
    const each = costs.map((cost) =>
      cost.contender.role === 'ours'
        ? duration(cost.cpu.middle)
        : `${cost.contender.name} ${cost.ratio?.middle.toFixed(2)}`,
    )
    return [...each, ...(control ? [`control ${ratio(control)}`] : [])].join(', ')
  }
  const rows = heats.map(({ titles, all }) => [...titles, ...all.map(cell)])
  return markdownTable(['Workload', 'On', ...nodes], rows)
}
