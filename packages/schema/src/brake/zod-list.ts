import { MORE_ISSUES } from '@bodycap/errors'
import type { Brake } from './brake'

/** A value on its way through a Zod schema. */
export interface Payload {
  value: unknown
  issues: object[]
}

type Outcome = Payload | Promise<Payload>

/** More than an error's answer has room for. */
const KEPT_OF_A_FLOOD = 1000
/** Zod would start every async item at once, before any could fail. */
const ITEMS_AT_ONCE = 1000

/** One pass of Zod over the items of an array, a tuple or a record. */
export class List {
  #state: 'valid' | 'failed' | 'cut' = 'valid'
  readonly #batch: Promise<Payload>[] = []
  #batchBefore: Promise<unknown> | undefined

  constructor(private readonly brake: Brake) {}

  take(item: Payload, parse: () => Outcome): Outcome {
    const outcome = this.#batchBefore?.then(() => this.#run(item, parse)) ?? this.#run(item, parse)
    if (outcome instanceof Promise && this.#batch.push(outcome) === ITEMS_AT_ONCE) {
      this.#batchBefore = Promise.allSettled(this.#batch.splice(0)).then(() => {})
    }
    return outcome
  }

  #run(item: Payload, parse: () => Outcome): Outcome {
    if (this.#state === 'valid' || !this.brake.isOn) {
      const outcome = parse()
      return outcome instanceof Promise
        ? outcome.then((one) => this.#note(one))
        : this.#note(outcome)
    }
    // This issue keeps the list's own checks from seeing items that were not parsed.
    if (this.#state !== 'cut') item.issues.push({ ...MORE_ISSUES })
    this.#state = 'cut'
    return item
  }

  #note(item: Payload): Payload {
    if (item.issues.length === 0) return item
    if (this.#state === 'valid') this.#state = 'failed'
    this.brake.count(item.issues.length)
    // Each level above would copy every path.
    if (this.brake.isOn) item.issues.splice(KEPT_OF_A_FLOOD, Infinity, { ...MORE_ISSUES })
    return item
  }
}
