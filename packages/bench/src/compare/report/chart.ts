import { FRAMEWORKS } from '../contenders/contender'
import type { Cost, HeatResult } from '../measure/cpu'
import { duration } from './format'

const MARGIN = 20
const PANEL = 420
const LABEL = 125
const LONGEST_BAR = 215
const ROW = 19
const TOP = 92
const TITLE = 'Server CPU time per request'
const SUBTITLE = 'Shorter is cheaper. Each workload has its own scale. Lines span half the rounds.'

// It has a background of its own, as an image follows the system's theme and not the page's.
const STYLE = `
text { font: 12px system-ui, sans-serif; fill: #24292f }
.title { font-size: 17px } .heading { font-size: 14px } .title, .heading, .strong { font-weight: 600 }
.card { fill: #ffffff; stroke: #d0d7de } line { stroke: #24292f }
.ours { fill: #1f6feb } .peer { fill: #9aa4af } .floor { fill: none; stroke: #7d8590 }
@media (prefers-color-scheme: dark) {
  text { fill: #e6edf3 } .card { fill: #0d1117; stroke: #30363d } line { stroke: #e6edf3 }
  .ours { fill: #4c9aff } .peer { fill: #66707b }
}`

const escaped = (words: string) => words.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

const text = (x: number, y: number, words: string, kind = 'plain') =>
  `<text x="${Math.round(x)}" y="${y}" class="${kind}">${escaped(words)}</text>`

/** A panel for each framework, with a group of bars for each workload. */
export function drawChart(results: HeatResult[]): string {
  const leftOf = (framework: HeatResult['framework']) =>
    MARGIN + FRAMEWORKS.indexOf(framework) * PANEL
  const shapes = [
    text(MARGIN, 32, `${TITLE}, on ${results[0]?.node.title}`, 'title'),
    text(MARGIN, 51, SUBTITLE),
    ...FRAMEWORKS.map((framework) => text(leftOf(framework), TOP - 12, framework, 'heading')),
  ]
  let top = TOP
  for (const workload of new Set(results.map((result) => result.workload))) {
    const heats = results.filter((result) => result.workload === workload)
    const most = Math.max(...heats.flatMap(({ costs }) => costs.map(({ cpu }) => cpu.high)))
    for (const { framework, costs } of heats) {
      const left = leftOf(framework)
      shapes.push(
        text(left, top + 12, workload.title, 'strong'),
        ...costs.flatMap((cost, row) => bar(cost, left, top + (row + 1) * ROW, LONGEST_BAR / most)),
      )
    }
    top += (Math.max(...heats.map(({ costs }) => costs.length)) + 1) * ROW + 14
  }
  const width = MARGIN + FRAMEWORKS.length * PANEL
  const frame = `width="${width}" height="${top}" viewBox="0 0 ${width} ${top}"`
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${frame} role="img">`,
    `<title>${TITLE}</title>`,
    `<style>${STYLE}\n</style>`,
    `<rect class="card" x="0.5" y="0.5" width="${width - 1}" height="${top - 1}" rx="8"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n')
}

function bar({ contender, cpu }: Cost, left: number, top: number, scale: number): string[] {
  const start = left + LABEL
  const at = (microseconds: number) => Math.round(start + microseconds * scale)
  const width = at(cpu.middle) - start
  return [
    text(left + 8, top + 11, contender.name),
    `<rect class="${contender.role}" x="${start}" y="${top}" width="${width}" height="14" rx="2"/>`,
    `<line x1="${at(cpu.low)}" x2="${at(cpu.high)}" y1="${top + 7}" y2="${top + 7}"/>`,
    text(at(cpu.high) + 6, top + 11, duration(cpu.middle)),
  ]
}
