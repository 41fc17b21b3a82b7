/**
 * Lets any number of requests wait for one event of a target that they share, through a single
 * listener. One each would set off Node's leak warning at the eleventh request.
 */
export class SharedListener<Target extends object> {
  readonly #groups = new WeakMap<Target, { callbacks: Set<() => void>; stop(): void }>()

  /** `listen` adds the listener, and gives the function that removes it. */
  constructor(private readonly listen: (target: Target, listener: () => void) => () => void) {}

  add(target: Target, callback: () => void): void {
    let group = this.#groups.get(target)
    if (!group) {
      const callbacks = new Set<() => void>()
      const stop = this.listen(target, () => {
        for (const each of callbacks) each()
      })
      group = { callbacks, stop }
      this.#groups.set(target, group)
    }
    group.callbacks.add(callback)
  }

  remove(target: Target, callback: () => void): void {
    const group = this.#groups.get(target)
    group?.callbacks.delete(callback)
    if (group?.callbacks.size !== 0) return
    group.stop()
    this.#groups.delete(target)
  }
}
