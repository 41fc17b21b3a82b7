import type { EventEmitter } from 'node:events'

export interface DelimiterListener {
  /** Bytes that are in no delimiter, untouched and never empty. */
  onBytes(bytes: Buffer): void
  onDelimiter(): void
}

/** Not a public member of `Dicer`. Its version is pinned for that reason. */
interface StreamSearch extends EventEmitter {
  _lookbehind: Buffer
  push(chunk: Buffer): void
}

type StreamSearchClass = new (needle: string) => StreamSearch
let StreamSearch: StreamSearchClass | undefined

function loadSearch(): StreamSearchClass {
  const { Dicer }: typeof import('@fastify/busboy') = require('@fastify/busboy')
  return Reflect.get(new Dicer({ boundary: '-' }), '_bparser').constructor
}

/**
 * Finds each CRLF, two dashes and boundary with the search inside busboy's `Dicer`. The rest of
 * `Dicer` is left out, as it cuts and skips what it does not like. Gives a function to feed.
 */
export function searchDelimiters(
  boundary: string,
  listener: DelimiterListener,
): (chunk: Buffer) => void {
  StreamSearch ??= loadSearch()
  const search = new StreamSearch(`\r\n--${boundary}`)
  search.on('info', (isMatch: boolean, data: Buffer | undefined, start: number, end: number) => {
    if (data && start < end) {
      const bytes = data.subarray(start, end)
      listener.onBytes(data === search._lookbehind ? Buffer.from(bytes) : bytes)
    }
    if (isMatch) listener.onDelimiter()
  })
  return (chunk) => search.push(chunk)
}
