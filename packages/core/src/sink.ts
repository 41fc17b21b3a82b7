/** Nothing if the work is done, which spares most chunks a promise; otherwise a promise of it. */
export type Pending = void | Promise<void>

/** Takes the content of one part. No call is made before the last one has settled. */
export interface Sink {
  write(chunk: Buffer): Pending
  end(): Pending
}

export const DROP: Sink = { write() {}, end() {} }

/** `then`, but at once for a value that is already there. */
export function after<T>(value: T | PromiseLike<T>, next: (value: T) => Pending): Pending {
  const isPromise = typeof (value as PromiseLike<T> | undefined)?.then === 'function'
  return isPromise ? Promise.resolve(value).then(next) : next(value as T)
}
