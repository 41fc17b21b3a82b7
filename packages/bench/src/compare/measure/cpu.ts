import type { Contender } from '../contenders/contender'
import { type Effort, Entrant, type Heat } from './entrant'
import { ratioOf, rotated, type Spread, spreadOf } from './spread'

export interface Pace {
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
  /** bodycap's cost at `GROWTH` times the size, as a multiple. */
  growth: Spread | undefined
}

export const GROWTH = 10
/** A larger body runs the same loops more often, so it warms them up in fewer requests. */
const GROWN_WARM_UP_CUT = 4
/** Short turns put all contenders under the same changes in the machine's speed. */
const TURN_MS = 60

export async function measureCpu(
  heat: Heat,
  contenders: Contender[],
  pace: Pace,
  extras: { control: boolean; growth: boolean },
): Promise<HeatResult> {
  const payload = heat.workload.payload(1)
  const field = contenders.map((contender) => new Entrant(heat, contender, payload))
  const at = contenders.findIndex(({ role }) => role === 'ours')
  const ours = contenders[at]
  const twin = ours && extras.control && new Entrant(heat, ours, payload)
  const grown = ours && extras.growth && new Entrant(heat, ours, heat.workload.payload(GROWTH))
  const entrants = [...field, twin, grown].filter((entrant) => !!entrant)
  try {
    const requests = heat.workload.warmUp * pace.warmUp
    // Nothing is timed yet, so all can warm up at once.
    await Promise.all(
      entrants.map(async (entrant) => {
        await entrant.check()
        await entrant.warmUp(entrant === grown ? requests / GROWN_WARM_UP_CUT : requests)
      }),
    )
    const samples = await sample(entrants, pace)
    const base = samples[at]
    const relative = (entrant: Entrant | false | undefined) =>
      entrant && base ? ratioOf(samples[entrants.indexOf(entrant)] as number[], base) : undefined
    const costs = contenders.map((contender, index) => ({
      contender,
      cpu: spreadOf(samples[index] as number[]),
      ratio: relative(field[index]),
    }))
    return { ...heat, costs, control: relative(twin), growth: relative(grown) }
  } finally {
    await Promise.all(entrants.map((entrant) => entrant.stop()))
  }
}

/** For each entrant, its CPU time per request in each round. */
async function sample(entrants: Entrant[], pace: Pace): Promise<number[][]> {
  const rounds: Effort[][] = []
  for (let round = 0; round < pace.rounds; round++) {
    rounds.push(await takeTurns(entrants, pace.roundMs, round))
  }
  for (const entrant of entrants) await entrant.check()
  const perRequest = rounds.map((efforts) => efforts.map(({ cpu, requests }) => cpu / requests))
  return entrants.map((_, index) => perRequest.map((round) => round[index] as number))
}

/** Loads one server at a time, in a changing order, until each has had `milliseconds`. */
async function takeTurns(entrants: Entrant[], milliseconds: number, firstStep: number) {
  const tallies = entrants.map((entrant) => ({ entrant, requests: 0, cpu: 0, spent: 0 }))
  const isDue = ({ spent }: { spent: number }) => spent < milliseconds
  for (let step = firstStep; tallies.some(isDue); step++) {
    for (const tally of rotated(tallies, step).filter(isDue)) {
      const start = performance.now()
      const { requests, cpu } = await tally.entrant.run(Math.min(TURN_MS, milliseconds))
      tally.requests += requests
      tally.cpu += cpu
      tally.spent += performance.now() - start
    }
  }
  return tallies
}
