import { Dicer } from '@fastify/busboy'

export interface DelimiterListener {
  /** Bytes between two delimiters: a part's headers and content, untouched. */
  onBytes(bytes: Buffer): void
  onDelimiter(): void
}

/** The members of `Dicer` that are not public. Its version is pinned for their sake. */
interface DicerInternals {
  _hparser: { push(bytes: Buffer): void; reset(): void }
  _bparser: { _lookbehind: Buffer }
  _finished: boolean
}

/**
 * Finds the delimiters in a multipart body with busboy's `Dicer`. Its header parser cuts and skips
 * what it does not like, so ours takes its place. As ours never reports an end of the headers,
 * `Dicer` hands it all of every part, at once and in order.
 */
export class DelimiterSearch {
  readonly #dicer: Dicer & DicerInternals

  constructor(boundary: string, listener: DelimiterListener) {
    this.#dicer = new Dicer({ boundary }) as Dicer & DicerInternals
    const reused = this.#dicer._bparser._lookbehind.buffer
    this.#dicer._hparser = {
      push: (bytes) => listener.onBytes(bytes.buffer === reused ? Buffer.from(bytes) : bytes),
      reset: () => listener.onDelimiter(),
    }
    // Without a listener, it skips parts.
    this.#dicer.on('part', () => {})
  }

  get hasClosed(): boolean {
    return this.#dicer._finished
  }

  write(chunk: Buffer): void {
    this.#dicer.write(chunk)
  }
}
