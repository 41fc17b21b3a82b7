/** Arrivals this close together, as a share of the window, are kept as one. */
export const SLOTS_PER_WINDOW = 32

/** Remembers just enough arrivals to know when a sliding window will hold too few bytes. */
export class RateWindow {
  readonly #slots: { first: number; last: number; bytes: number }[] = []
  #bytes = 0

  constructor(readonly rate: { bytes: number; per: number }) {}

  add(time: number, bytes: number): void {
    const slots = this.#slots
    const newest = slots.at(-1)
    if (newest && time - newest.first < this.rate.per / SLOTS_PER_WINDOW) {
      newest.last = time
      newest.bytes += bytes
    } else {
      slots.push({ first: time, last: time, bytes })
    }
    this.#bytes += bytes
    while (slots[0] && this.#bytes - slots[0].bytes >= this.rate.bytes) {
      this.#bytes -= slots[0].bytes
      slots.shift()
    }
  }

  /** When the rate will be broken, if nothing more arrives. */
  get deadline(): number {
    const oldestNeeded = this.#bytes >= this.rate.bytes ? this.#slots[0] : undefined
    return (oldestNeeded?.last ?? 0) + this.rate.per
  }
}
