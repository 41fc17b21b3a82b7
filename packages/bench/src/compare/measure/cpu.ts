import type { Contender } from '../contenders/contender'
import type { Payload } from '../workload/payload'
import { Entrant, type Heat } from './entrant'
import { ratioOf, rotated, type Spread, spreadOf } from './spread'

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
  /** bodycap's cost at `GROWTH` times the size, as a multiple. */
  growth: Spread | undefined
  /** The same for the floor, which shows how much of that is due to Node and the system. */
  floorGrowth: Spread | undefined
}

/** One contender on one payload, over all starts. */
interface Lane {
  contender: Contender
  payload: Payload
  /** Requests before the first round. */
  warmUp: number
  /** CPU time per request, in each round. */
  samples: number[]
}

export const GROWTH = 10
/** A larger body runs the same loops more often, so it warms them up in fewer requests. */
const GROWN_WARM_UP_CUT = 5
/** Short turns put all contenders under the same changes in the machine's speed. */
const TURN_MS = 60

export async function measureCpu(
  heat: Heat,
  contenders: Contender[],
  pace: Pace,
  extras: { control: boolean; growth: boolean },
): Promise<HeatResult> {
  const payload = heat.workload.payload(1)
  const warmUp = heat.workload.warmUp * pace.warmUp
  const lane = (contender: Contender): Lane => ({ contender, payload, warmUp, samples: [] })
  const field = contenders.map(lane)
  const ours = field.find(({ contender }) => contender.role === 'ours')
  const twin = ours && extras.control ? lane(ours.contender) : undefined
  const floor = field.find(({ contender }) => contender.role === 'floor')
  const larger = extras.growth && heat.workload.payload(GROWTH)
  const [grown, grownFloor] = [ours, floor].map((base) =>
    base && larger
      ? { ...lane(base.contender), payload: larger, warmUp: warmUp / GROWN_WARM_UP_CUT }
      : undefined,
  )
  const lanes = [...field, twin, grown, grownFloor].filter((each) => !!each)
  for (let start = 0; start < pace.starts; start++) await sample(heat, lanes, pace)

  const relative = (other: Lane | undefined, base = ours) =>
    other && base && ratioOf(other.samples, base.samples)
  const costs = field.map((each) => ({
    contender: each.contender,
    cpu: spreadOf(each.samples),
    ratio: relative(each),
  }))
  return {
    ...heat,
    costs,
    control: relative(twin),
    growth: relative(grown),
    floorGrowth: relative(grownFloor, floor),
  }
}

/** Starts a new server for each lane, and adds a sample to the lane in each round. */
async function sample(heat: Heat, lanes: Lane[], pace: Pace): Promise<void> {
  const entrants = lanes.map(({ contender, payload }) => new Entrant(heat, contender, payload))
  const laneAt = (index: number) => lanes[index] as Lane
  try {
    // Nothing is timed yet, so all can warm up at once.
    await Promise.all(
      entrants.map(async (entrant, index) => {
        await entrant.check()
        await entrant.warmUp(laneAt(index).warmUp)
      }),
    )
    for (let round = 0; round < pace.rounds; round++) {
      const efforts = await takeTurns(entrants, pace.roundMs, round)
      for (const [index, { cpu, requests }] of efforts.entries()) {
        laneAt(index).samples.push(cpu / requests)
      }
    }
    for (const entrant of entrants) await entrant.check()
  } finally {
    await Promise.all(entrants.map((entrant) => entrant.stop()))
  }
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
