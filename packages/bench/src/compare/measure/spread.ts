/** The median of some samples, and the range of their middle half. */
export interface Spread {
  median: number
  low: number
  high: number
}

export function spreadOf(samples: number[]): Spread {
  const sorted = samples.toSorted((a, b) => a - b)
  const quantile = (share: number) => {
    const at = share * (sorted.length - 1)
    const below = sorted[Math.floor(at)] as number
    return below + ((sorted[Math.ceil(at)] as number) - below) * (at % 1)
  }
  return { median: quantile(0.5), low: quantile(0.25), high: quantile(0.75) }
}

/** Divides round by round, which cancels what slowed the whole machine in one of them. */
export const ratioOf = (over: number[], under: number[]): Spread =>
  spreadOf(over.map((sample, round) => sample / (under[round] as number)))

/** The items, starting from the one at `step`. Every other lap runs backwards. */
export function rotated<T>(items: T[], step: number): T[] {
  const start = step % items.length
  const order = [...items.slice(start), ...items.slice(0, start)]
  return Math.floor(step / items.length) % 2 ? order.reverse() : order
}
