import { parseArgs } from 'node:util'
import { CONTENDERS } from './contenders'
import { FRAMEWORKS } from './contenders/contender'
import { findNode } from './server/remote'
import { WORKLOADS } from './workload/workloads'

const REPORTS = ['cpu', 'control', 'start-up', 'stalled', 'refusal', 'memory', 'records'] as const
const PICKERS = ['workloads', 'frameworks', 'contenders', 'reports', 'profile'] as const
const FEWEST_PUBLISHED_ROUNDS = 5

const OPTIONS = {
  workloads: { type: 'string', short: 'w' },
  frameworks: { type: 'string', short: 'f' },
  contenders: { type: 'string', short: 'c' },
  nodes: { type: 'string', short: 'n', default: process.execPath },
  reports: { type: 'string' },
  profile: { type: 'string' },
  starts: { type: 'string', short: 's', default: '1' },
  rounds: { type: 'string', short: 'r', default: '5' },
  'round-ms': { type: 'string', default: '250' },
  'warm-up': { type: 'string', default: '1' },
  write: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h', default: false },
} as const

export const USAGE = `Usage: pnpm bench [flags]. Lists are separated by commas.

  -w, --workloads   ${WORKLOADS.map(({ id }) => id).join(', ')}
  -f, --frameworks  ${FRAMEWORKS.join(', ').toLowerCase()}
  -c, --contenders  ${CONTENDERS.map(({ name }) => name).join(', ')}. Default: all but floor
  -n, --nodes       The Node programs that run the servers. Default: this one
      --reports     ${REPORTS.join(', ')}. Default: all, or just cpu after -w
  -s, --starts      Times to start the servers anew. Default ${OPTIONS.starts.default}
  -r, --rounds      After each start. Default ${OPTIONS.rounds.default}
      --round-ms    Time under load for each server in a round. Default ${OPTIONS['round-ms'].default}
      --warm-up     A multiple of the usual warm-up, such as 0.5 or 2
      --profile     Contenders to save a CPU profile of, in place of the reports
      --write       Rewrite the figures in docs/performance.md, and its chart`

export type Flags = ReturnType<typeof parseFlags>

export function parseFlags(args: string[]) {
  const { values } = parseArgs({ args, options: OPTIONS })

  function pick<T>(flag: (typeof PICKERS)[number], all: readonly T[], nameOf: (item: T) => string) {
    const names = all.map((item) => nameOf(item).toLowerCase())
    const wanted = values[flag]?.toLowerCase().split(',') ?? names
    const unknown = wanted.find((name) => !names.includes(name))
    if (unknown !== undefined) throw new Error(`--${flag} has no choice "${unknown}"`)
    return all.filter((item) => wanted.includes(nameOf(item).toLowerCase()))
  }

  function count(flag: 'starts' | 'rounds' | 'round-ms'): number {
    if (!/^[1-9]\d*$/.test(values[flag])) throw new Error(`--${flag} takes a whole number above 0`)
    return Number(values[flag])
  }

  const rounds = count('rounds')
  if (!/^\d+(?:\.\d+)?$/.test(values['warm-up'])) throw new Error('--warm-up takes a number')
  const warmUp = Number(values['warm-up'])
  const isPartial = PICKERS.some((flag) => values[flag] !== undefined)
  if (values.write && (isPartial || rounds < FEWEST_PUBLISHED_ROUNDS)) {
    throw new Error(`--write needs a whole run of at least ${FEWEST_PUBLISHED_ROUNDS} rounds`)
  }
  if (values.workloads) values.reports ??= 'cpu'
  return {
    workloads: pick('workloads', WORKLOADS, ({ id }) => id),
    frameworks: pick('frameworks', FRAMEWORKS, String),
    contenders: pick('contenders', CONTENDERS, ({ name }) => name).filter(
      ({ role }) => role !== 'floor' || values.contenders,
    ),
    nodes: values.nodes.split(',').map(findNode),
    reports: new Set(pick('reports', REPORTS, String)),
    profile: values.profile ? pick('profile', CONTENDERS, ({ name }) => name) : undefined,
    pace: { starts: count('starts'), rounds, roundMs: count('round-ms'), warmUp },
    write: values.write,
    help: values.help,
  }
}
