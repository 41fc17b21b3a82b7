import { writeFileSync } from 'node:fs'
import type { Profiler } from 'node:inspector'
import { resolve } from 'node:path'
import type { Contender } from '../contenders/contender'
import { markdownTable } from '../report/format'
import type { Pace } from './cpu'
import { Entrant, type Heat } from './entrant'

const HOTTEST = 25

/** Saves a profile of the warm server's main thread, and describes where the time went. */
export async function saveProfile(heat: Heat, contender: Contender, pace: Pace): Promise<string> {
  const { workload, framework } = heat
  const name = `${workload.id} ${framework} ${contender.name}`.toLowerCase().replace(/\W+/g, '-')
  const path = resolve(`${name}.cpuprofile`)
  const entrant = new Entrant(heat, contender, workload.payload())
  try {
    await entrant.warmUp(pace.warmUp)
    await entrant.server.ask('startProfile')
    await entrant.run(pace.rounds * pace.roundMs)
    const profile = await entrant.server.ask('stopProfile')
    writeFileSync(path, JSON.stringify(profile))
    return `${path}\n\n${hottest(profile)}`
  } finally {
    await entrant.stop()
  }
}

function hottest({ nodes }: Profiler.Profile): string {
  const hits = new Map<string, number>()
  for (const { callFrame, hitCount = 0 } of nodes) {
    const { functionName, url, lineNumber } = callFrame
    if (functionName === '(idle)') continue
    const place = url && ` ${url.replace(/.*\/(?:node_modules|dist)\//, '')}:${lineNumber + 1}`
    const key = (functionName || '(anonymous)') + place
    hits.set(key, (hits.get(key) ?? 0) + hitCount)
  }
  const total = [...hits.values()].reduce((sum, count) => sum + count, 0)
  const top = [...hits].sort(([, a], [, b]) => b - a).slice(0, HOTTEST)
  const rows = top.map(([key, count]) => [`${((100 * count) / total).toFixed(1)}%`, key])
  return markdownTable(['Self time', 'Function'], rows)
}
