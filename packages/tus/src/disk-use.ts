import { Claim } from '@bodycap/core/internal'
import type { Allowance } from '@bodycap/limits/internal'

interface Holding {
  budget: Allowance
  claim: Claim
  bytes: number
}

/** Counts uploads against the disk budget for as long as they lie on the disk. */
export class DiskUse {
  readonly #holdings = new Map<string, Holding>()

  keys(): Iterable<string> {
    return this.#holdings.keys()
  }

  /** Sets what an upload holds, or throws the 503 `budget.exceeded`. */
  resize(key: string, bytes: number, budget: Allowance): void {
    if (this.#holdings.get(key)?.budget !== budget) this.free(key)
    const holding = this.#holdings.get(key) ?? {
      budget,
      claim: new Claim(budget, 'disk'),
      bytes: 0,
    }
    this.#holdings.set(key, holding)
    if (bytes > holding.bytes) holding.claim.take(bytes - holding.bytes)
    else holding.claim.release(holding.bytes - bytes)
    holding.bytes = bytes
  }

  free(key: string): void {
    this.#holdings.get(key)?.claim.release()
    this.#holdings.delete(key)
  }
}
