export type Done<T> = (error?: unknown, value?: T) => void

/**
 * Calls a function of the app that answers through a callback. `done` is called once: throwing or
 * rejecting counts as an answer, and any later one is ignored.
 */
export function callOnce<T>(call: (done: Done<T>) => unknown, done: Done<T>): void {
  let isAnswered = false
  const answer: Done<T> = (error, value) => {
    if (isAnswered) return
    isAnswered = true
    done(error, value)
  }
  const fail = (thrown: unknown) => answer(thrown || new Error(`A callback threw ${thrown}`))
  try {
    Promise.resolve(call(answer)).catch(fail)
  } catch (thrown) {
    fail(thrown)
  }
}

/** `callOnce` as a promise. */
export function ask<T>(call: (done: Done<T>) => unknown): Promise<T> {
  return new Promise((resolve, reject) => {
    callOnce<T>(call, (error, value) => (error ? reject(error) : resolve(value as T)))
  })
}
