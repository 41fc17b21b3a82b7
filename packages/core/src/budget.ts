import { BodyError } from '@bodycap/errors'
import { aCount, checkOptions, parsedLater, parseSize, type Size } from '@bodycap/limits'
import type { Allowance } from '@bodycap/limits/internal'

export type Resource = 'memory' | 'disk'

export interface BudgetOptions {
  /** The most body bytes held in memory at once. Default: no cap. */
  memory?: Size
  /** The most bytes held in temp files at once. Default: no cap. */
  disk?: Size
  /** Seconds, for the `Retry-After` header of the 503. Default 5. */
  retryAfter?: number
}

/** Caps what all requests in flight hold together. Past it, a request gets a 503. */
export class Budget implements Allowance {
  /** The caps in bytes; `Infinity` where there is none. */
  readonly capacity: Readonly<Record<Resource, number>>
  readonly retryAfter: number
  readonly #used = { memory: 0, disk: 0 }

  constructor(options: BudgetOptions) {
    checkOptions(options, { memory: parsedLater, disk: parsedLater, retryAfter: aCount }, 'Budget')
    const cap = (resource: Resource) =>
      options[resource] === undefined
        ? Number.POSITIVE_INFINITY
        : parseSize(options[resource], `A Budget's ${resource}`)
    this.capacity = Object.freeze({ memory: cap('memory'), disk: cap('disk') })
    this.retryAfter = options.retryAfter ?? 5
  }

  /** The bytes held right now. */
  get used(): Record<Resource, number> {
    return { ...this.#used }
  }

  /** Counts bytes as held, if they fit. Readers do this themselves. */
  reserve(resource: Resource, bytes: number): boolean {
    if (this.#used[resource] + bytes > this.capacity[resource]) return false
    this.#used[resource] += bytes
    return true
  }

  /** Gives back what `reserve` took. */
  release(resource: Resource, bytes: number): void {
    this.#used[resource] -= bytes
  }
}

/** One holder's share of a budget. Without a budget, it grants everything. */
export class Claim {
  #budget: Budget | undefined
  readonly #resource: Resource
  #held = 0

  constructor(budget: Allowance | undefined, resource: Resource) {
    this.#budget = budget as Budget | undefined
    this.#resource = resource
  }

  tryTake(bytes: number): boolean {
    if (this.#budget && !this.#budget.reserve(this.#resource, bytes)) return false
    this.#held += bytes
    return true
  }

  /** Throws a 503 `budget.exceeded` if the bytes do not fit. */
  take(bytes: number): void {
    if (this.tryTake(bytes)) return
    const { capacity, retryAfter } = this.#budget as Budget
    throw new BodyError(
      'budget.exceeded',
      `The server's ${this.#resource} budget for request bodies is used up. Try again shortly`,
      {
        limitName: this.#resource,
        limit: capacity[this.#resource],
        headers: { 'Retry-After': String(retryAfter) },
      },
    )
  }

  /** Gives back some bytes, or by default all. */
  release(bytes: number = this.#held): void {
    const freed = Math.min(bytes, this.#held)
    this.#held -= freed
    this.#budget?.release(this.#resource, freed)
  }

  /** Gives back all, for good: what a read that outlasts its request takes would never return. */
  close(): void {
    this.release()
    this.#budget = undefined
  }
}
