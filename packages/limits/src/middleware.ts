import { inspect } from 'node:util'
import type { Next } from './context'

/** Gives middleware the name that stack traces, debug output and tracing tools show. */
export function named<Fn extends (...args: never[]) => unknown>(name: string, middleware: Fn): Fn {
  return Object.defineProperty(middleware, 'name', { value: name })
}

/** Makes an error of what is not an object: a host takes `undefined` or `'route'` for no error. */
export function asError(thrown: unknown): object {
  if (typeof thrown === 'object' && thrown !== null) return thrown
  return new Error(`A callback threw ${inspect(thrown)}, which is not an error`, { cause: thrown })
}

/** Calls `next` once `work` has settled, and with an error if it failed in any way. */
export function passOn(work: Promise<unknown>, next: Next): void {
  work.then(
    () => next(),
    (thrown) => next(asError(thrown)),
  )
}
