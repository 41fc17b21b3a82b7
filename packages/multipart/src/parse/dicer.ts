import type { EventEmitter } from 'node:events'

export interface DelimiterListener {
  /** Bytes that are in no delimiter: `chunk` from `start` to `end`, which is never empty. */
  onBytes(chunk: Buffer, start: number, end: number): void
  onDelimiter(): void
}

/** Not a public member of `Dicer`. Its version is pinned for that reason. */
interface StreamSearch extends EventEmitter {
  _lookbehind: Buffer
  push(chunk: Buffer): void
}

let StreamSearch: (new (needle: string) => StreamSearch) | undefined

function newSearch(needle: string): StreamSearch {
  StreamSearch ??= new (require('@fastify/busboy').Dicer)({ boundary: '-' })._bparser.constructor
  return new (StreamSearch as NonNullable<typeof StreamSearch>)(needle)
}

/** For a needle under this length, `indexOf` makes a call for each byte that equals its first. */
const SHORT_NEEDLE = 8
const LARGE_CHUNK = 1024

/**
 * Finds each CRLF, two dashes and boundary with the search inside busboy's `Dicer`. The rest of
 * `Dicer` is left out, as it cuts and skips what it does not like. Gives a function to feed.
 */
export function searchDelimiters(
  boundary: string,
  listener: DelimiterListener,
): (chunk: Buffer) => void {
  const needle = `\r\n--${boundary}`
  const search = newSearch(needle)
  search.on('info', (isMatch: boolean, data: Buffer | undefined, start: number, end: number) => {
    if (data && start < end) {
      listener.onBytes(data === search._lookbehind ? Buffer.from(data) : data, start, end)
    }
    if (isMatch) listener.onDelimiter()
  })
  if (needle.length >= SHORT_NEEDLE) return (chunk) => search.push(chunk)
  const pattern = new RegExp(`\r\n-{2}${boundary.replace(/\W/g, '\\$&')}`, 'g')
  return (chunk) => search.push(chunk.length < LARGE_CHUNK ? chunk : searchedBy(pattern, chunk))
}

/** The same bytes, with an `indexOf` that a run of carriage returns does not slow down. */
function searchedBy(pattern: RegExp, chunk: Buffer): Buffer {
  const text = chunk.toString('latin1')
  const indexOf = (_needle: Buffer, from: number) => {
    pattern.lastIndex = from
    return pattern.exec(text)?.index ?? -1
  }
  return Object.assign(chunk.subarray(), { indexOf })
}
