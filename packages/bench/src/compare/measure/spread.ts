/** The median or the mean of some samples, and the range of their middle half. */
export interface Spread {
  middle: number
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
  return { middle: quantile(0.5), low: quantile(0.25), high: quantile(0.75) }
}

/** The items, starting from the one at `step`. Every other lap runs backwards. */
export function rotated<T>(items: T[], step: number): T[] {
  const start = step % items.length
  const order = [...items.slice(start), ...items.slice(0, start)]
  return Math.floor(step / items.length) % 2 ? order.reverse() : order
}
