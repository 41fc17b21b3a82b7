import type { Transform } from 'node:stream'
import zlib from 'node:zlib'
import { BodyError, malformed, quote } from '@bodycap/errors'
import { type Consumer, Cut, type Source } from './source'
import { ZstdFrames } from './zstd-frames'

type Inflater = Transform & zlib.Zlib

const MOST_CODINGS = 3
const { createZstdDecompress } = zlib as { createZstdDecompress?: () => Inflater }
const hasZlibWrapper = (firstByte: number) => (firstByte & 0x0f) === 8

const INFLATERS = new Map<string, ((firstByte: number) => Inflater) | undefined>([
  ['gzip', () => zlib.createGunzip()],
  ['x-gzip', () => zlib.createGunzip()],
  ['deflate', (first) => (hasZlibWrapper(first) ? zlib.createInflate() : zlib.createInflateRaw())],
  ['br', () => zlib.createBrotliDecompress()],
  ['zstd', createZstdDecompress && (() => createZstdDecompress())],
])

/** The codings of a `Content-Encoding` in the order to undo them. Throws a 415 if that can't be. */
export function codingsOf(header: string | undefined, mayInflate: boolean): string[] {
  if (!header) return []
  const codings = header
    .split(',')
    .map((coding) => coding.trim().toLowerCase())
    .filter((coding) => coding && coding !== 'identity')
  const unsupported = (reason: string) =>
    new BodyError('encoding.unsupported', `The Content-Encoding ${quote(header)} ${reason}`)
  if (codings.length > 0 && !mayInflate) throw unsupported('is not accepted here')
  if (codings.length > MOST_CODINGS) throw unsupported(`has more than ${MOST_CODINGS} codings`)
  if (!codings.every((coding) => INFLATERS.get(coding))) throw unsupported('is not supported')
  return codings.reverse()
}

/** Platforms keep the inflated bytes of a body, unless they kept exactly what was sent. */
export function isStillEncoded(kept: Buffer, codings: string[], sent: number | undefined): boolean {
  const lacksSignature = codings[0]?.endsWith('gzip') && kept[0] !== 0x1f
  return kept.length === sent && !lacksSignature
}

/** Undoes one coding from `codingsOf`. Broken, cut-off or trailing data is a 400. */
export function inflated(source: Source, coding: string): Source {
  const create = INFLATERS.get(coding) as (firstByte: number) => Inflater
  const trailingData = () => malformed(`The body goes on after the end of its ${coding} data`)

  return async (consume) => {
    let inflater: Inflater | undefined
    let drained: Promise<void> | undefined
    let fed = 0
    const frames = coding === 'zstd' ? new ZstdFrames() : undefined
    try {
      const cut = await new Promise<Cut | undefined>((resolve, reject) => {
        const start = (firstByte: number) => {
          const started = create(firstByte)
          drained = drain(started, coding, consume).then(() => {
            if (started.bytesWritten < fed) throw trailingData()
          })
          drained.catch(reject)
          return started
        }
        source((chunk) => {
          inflater ??= start(chunk[0] ?? 0)
          if (inflater.readableEnded) throw trailingData()
          fed += chunk.length
          frames?.add(chunk)
          return new Promise((written) => inflater?.write(chunk, () => written()))
        }).then(
          () => resolve(undefined),
          (error) => (error instanceof Cut ? resolve(error) : reject(error)),
        )
      })
      // Data that a limit has cut is not broken: what it gave so far is passed on.
      if (cut) inflater?.push(null)
      else inflater?.end()
      await drained
      if (cut) throw cut
      if (frames?.isMidFrame) throw malformed('The body ends in the middle of a zstd frame')
    } finally {
      inflater?.destroy()
    }
  }
}

async function drain(inflater: Inflater, coding: string, consume: Consumer): Promise<void> {
  const chunks: AsyncIterator<Buffer> = inflater[Symbol.asyncIterator]()
  const broken = (cause: Error) => {
    throw malformed(`The body is not valid ${coding} data: ${cause.message}`, { cause })
  }
  for (;;) {
    const { done, value } = await chunks.next().catch(broken)
    if (done) return
    await consume(value)
  }
}
