// class-transformer, and so Nest, copies an object by calling its class with no arguments and then
// assigning its own keys. It passes a function on untouched, so one key can lead to the original.
const KEY = 'introduce'

/** Its key also shows Nest's `ParseFilePipe` that there is a file. */
export function offerToCopies(original: object): void {
  const introduce = (copy?: (original: object) => void) => copy?.(original)
  Object.assign(original, { [KEY]: introduce })
}

export function awaitOriginal<T extends object>(blank: T, onOriginal: (original: T) => void): void {
  Object.defineProperty(blank, KEY, {
    configurable: true,
    set: (introduce) => typeof introduce === 'function' && introduce(onOriginal),
  })
}
