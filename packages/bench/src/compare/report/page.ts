import { readFileSync, writeFileSync } from 'node:fs'
import os from 'node:os'
import { join } from 'node:path'
import { CONTENDERS } from '../contenders'
import type { Flags } from '../flags'

const BENCH = join(__dirname, '../../..')
const DOCS = join(BENCH, '../../docs')

function withVersion(name: string): string {
  const manifest = readFileSync(join(BENCH, 'node_modules', name, 'package.json'), 'utf8')
  return `${name} ${JSON.parse(manifest).version}`
}

/** Call it before the run, whose own load would hide that of other programs. */
export function describeRun({ nodes, pace }: Flags): string {
  const { starts, rounds, roundMs, warmUp } = pace
  const packages = new Set(['express', 'koa', ...CONTENDERS.flatMap(({ packages }) => packages)])
  const memory = Math.round(os.totalmem() / 1024 ** 3)
  const [load = 0] = os.loadavg()
  return [
    `Measured on ${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores, ${memory} GiB,`,
    `${os.type()} ${os.arch()}, Node ${nodes.map(({ version }) => version).join(' and ')},`,
    `with a load average of ${load.toFixed(1)} at the start:`,
    `${rounds} rounds of ${roundMs} ms after ${warmUp === 1 ? 'the full' : `${warmUp} times the`} warm-up,`,
    `${starts === 1 ? 'once' : `${starts} times over with new processes`}.`,
    ...(load > 1 ? ['**The machine was busy, so these figures are rough.**'] : []),
    `Versions: ${[...packages].map(withVersion).join(', ')}.`,
  ].join(' ')
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`, for each section. */
export function fillIn(page: string, sections: Record<string, string>): string {
  return Object.entries(sections).reduce((text, [name, content]) => {
    const opening = `<!-- ${name} -->`
    const start = text.indexOf(opening)
    const end = text.indexOf(`<!-- /${name} -->`, start)
    if (start < 0 || end < 0) throw new Error(`The page lacks the pair of markers ${opening}`)
    return `${text.slice(0, start)}${opening}\n\n${content}\n\n${text.slice(end)}`
  }, page)
}

export function writeDocs(sections: Record<string, string>, chart: string): void {
  const page = join(DOCS, 'performance.md')
  writeFileSync(page, fillIn(readFileSync(page, 'utf8'), sections))
  writeFileSync(join(DOCS, 'performance.svg'), chart)
}
