import type { Cursor } from './msgpack-cursor'

const TIMESTAMP = -1

let library: typeof import('@msgpack/msgpack') | undefined

/** A timestamp as a `Date`, and any other extension as the `ExtData` of `@msgpack/msgpack`. */
export function readExtension(cursor: Cursor, length: number): unknown {
  library ??= require('@msgpack/msgpack') as typeof import('@msgpack/msgpack')
  const type = cursor.integer(1, true) as number
  const data = cursor.binary(length)
  if (type !== TIMESTAMP) return new library.ExtData(type, data)
  if (length !== 4 && length !== 8 && length !== 12) {
    throw cursor.broken(`a timestamp has ${length} bytes`)
  }
  const { sec, nsec } = library.decodeTimestampToTimeSpec(data)
  const date = new Date(sec * 1000 + Math.floor(nsec / 1e6))
  if (Number.isNaN(date.getTime()) || nsec >= 1e9) {
    throw cursor.broken('a timestamp is out of range')
  }
  // A `Date` ends at milliseconds, so the whole fraction of the second goes beside it.
  return Object.defineProperty(date, 'nanoseconds', { value: nsec })
}
