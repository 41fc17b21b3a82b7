import type { PartStream } from './part'

/** Passes parts from the parser to the loop, and holds the parser until the loop wants another. */
export class Handover {
  isClosed = false
  #offered: PartStream | undefined
  /** The part whose content is still arriving. */
  #arriving: PartStream | undefined
  #outcome: { error?: unknown } | undefined
  #wakeLoop: (() => void) | undefined
  #wakeParser: (() => void) | undefined

  offer(part: PartStream): void {
    this.#offered = part
    this.#arriving = part
    this.#wakeLoop?.()
  }

  async finish(part: PartStream): Promise<void> {
    part.push(null)
    this.#arriving = undefined
    if (this.isClosed || (this.#wakeLoop && !this.#offered)) return
    await new Promise<void>((resolve) => {
      this.#wakeParser = resolve
    })
  }

  end(error?: unknown): void {
    this.#outcome = { error }
    this.#arriving?.destroy(error as Error | undefined)
    this.#wakeLoop?.()
  }

  async next(): Promise<PartStream | undefined> {
    if (!this.#offered && !this.#outcome) {
      await new Promise<void>((resolve) => {
        this.#wakeLoop = resolve
        this.#wakeParser?.()
      })
      this.#wakeLoop = undefined
    }
    if (this.#outcome?.error) throw this.#outcome.error
    const part = this.#offered
    this.#offered = undefined
    return part
  }

  close(): void {
    this.isClosed = true
    this.#arriving?.skip()
    this.#wakeParser?.()
  }
}
