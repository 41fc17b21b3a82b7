import type { Contender } from '../contenders/contender'
import { type Effort, Entrant, type Heat } from './entrant'
import { rotated, type Spread, spreadOf } from './spread'

export interface Pace {
  /** How many times the servers are started anew. Two processes of one program differ in cost. */
  starts: number
  /** After each start. */
  rounds: number
  /** How long each server is under load in one round. */
  roundMs: number
  /** As a multiple of each workload's own number of requests. */
  warmUp: number
}

export interface Cost {
  contender: Contender
  /** Microseconds of CPU time for one request. */
  cpu: Spread
  /** As a multiple of bodycap's, if that ran. */
  ratio: Spread | undefined
}

export interface HeatResult extends Heat {
  costs: Cost[]
  /** A second bodycap process against the first. Its distance from 1 is noise. */
  control: Spread | undefined
}

/** One contender's effort in each round, over all starts. */
interface Lane {
  contender: Contender
  rounds: Effort[]
}

export async function measureCpu(
  heat: Heat,
  contenders: Contender[],
  pace: Pace,
  hasControl: boolean,
): Promise<HeatResult> {
  const field = contenders.map((contender): Lane => ({ contender, rounds: [] }))
  const ours = field.find(({ contender }) => contender.role === 'ours')
  const twin = ours && hasControl ? { ...ours, rounds: [] } : undefined
  const lanes = twin ? [...field, twin] : field
  for (let start = 0; start < pace.starts; start++) await sample(heat, lanes, pace)

  const costs = field.map(({ contender, rounds }) => ({
    contender,
    cpu: { ...spreadOf(rounds.map((round) => perRequest([round]))), middle: perRequest(rounds) },
    ratio: ours && ratioOf(rounds, ours.rounds),
  }))
  return { ...heat, costs, control: ours && twin && ratioOf(twin.rounds, ours.rounds) }
}

function perRequest(rounds: Effort[]): number {
  const sum = (key: keyof Effort) => rounds.reduce((total, round) => total + round[key], 0)
  return sum('cpu') / sum('requests')
}

/** Of the totals, since a median would leave out the full collections that fall in few rounds. */
export function ratioOf(over: Effort[], under: Effort[]): Spread {
  const each = over.map((round, at) => perRequest([round]) / perRequest(under.slice(at, at + 1)))
  return { ...spreadOf(each), middle: perRequest(over) / perRequest(under) }
}

/** Starts a new server for each lane, and loads one at a time, in an order that changes. */
async function sample(heat: Heat, lanes: Lane[], pace: Pace): Promise<void> {
  const payload = heat.workload.payload()
  const field = lanes.map((lane) => ({ lane, entrant: new Entrant(heat, lane.contender, payload) }))
  try {
    // Nothing is timed yet, so all can warm up at once.
    await Promise.all(field.map(({ entrant }) => entrant.warmUp(pace.warmUp)))
    for (let round = 0; round < pace.rounds; round++) {
      for (const { lane, entrant } of rotated(field, round)) {
        lane.rounds.push(await entrant.run(pace.roundMs))
      }
    }
    await Promise.all(field.map(({ entrant }) => entrant.check()))
  } finally {
    await Promise.all(field.map(({ entrant }) => entrant.stop()))
  }
}
