import type { IncomingHttpHeaders } from 'node:http'
import type { Transform } from 'node:stream'
import zlib from 'node:zlib'
import { BodyError, quote } from '@bodycap/errors'
import { declaredLength } from '../host'
import { brotliWindow } from './brotli-window'
import { ZstdFrames } from './zstd-frames'

/** What undoes one coding of one body. */
export interface Decoder {
  stream: Transform & zlib.Zlib
  /** Sees each chunk first, and says how much history `stream` may then keep. */
  windowFor(chunk: Buffer, mostOutput: number): number
  /** For what `stream` does not notice itself. */
  isCutOff?(): boolean
}

const MOST_CODINGS = 3
/** Each chunk that comes out is a call to the thread pool. */
const OPTIONS = { chunkSize: 64 * 1024 }
const DEFLATE_WINDOW = 32 * 1024
const { createZstdDecompress } = zlib as {
  createZstdDecompress?: (options: object) => Decoder['stream']
}

const gzip = (): Decoder => ({
  stream: zlib.createGunzip(OPTIONS),
  windowFor: () => DEFLATE_WINDOW,
})

function deflate([first = 0]: Buffer): Decoder {
  const hasZlibWrapper = (first & 0x0f) === 8
  const stream = hasZlibWrapper ? zlib.createInflate(OPTIONS) : zlib.createInflateRaw(OPTIONS)
  return { stream, windowFor: () => DEFLATE_WINDOW }
}

function br(head: Buffer): Decoder {
  const window = brotliWindow(head)
  return { stream: zlib.createBrotliDecompress(OPTIONS), windowFor: () => window }
}

function zstd(): Decoder {
  const frames = new ZstdFrames()
  return {
    stream: createZstdDecompress?.(OPTIONS) as Decoder['stream'],
    windowFor(chunk, mostOutput) {
      frames.add(chunk)
      return Math.min(frames.window, mostOutput)
    },
    isCutOff: () => frames.isMidFrame,
  }
}

const DECODERS = new Map(Object.entries({ gzip, 'x-gzip': gzip, deflate, br, zstd }))
if (!createZstdDecompress) DECODERS.delete('zstd')

/** Takes a coding from `codingsOf`, and the first chunk. */
export function decoderFor(coding: string, head: Buffer): Decoder {
  return DECODERS.get(coding)?.(head) as Decoder
}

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
  if (!codings.every((coding) => DECODERS.has(coding))) throw unsupported('is not supported')
  return codings.reverse()
}

/** Platforms keep the inflated bytes of a body, unless they kept exactly what was sent. */
export function isStillEncoded(kept: Buffer, headers: IncomingHttpHeaders): boolean {
  const lacksSignature = /gzip$/i.test(headers['content-encoding'] ?? '') && kept[0] !== 0x1f
  return kept.length === declaredLength(headers) && !lacksSignature
}
