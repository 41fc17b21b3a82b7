import type { Data } from '@bodycap/core'
import { DROP, type Pending, type Sink } from '@bodycap/core/internal'
import { formatSize, type Limit } from '@bodycap/limits'
import type { Charset } from '@bodycap/text'
import { boundaryOf } from './boundary'
import { type PartHead, parsePartHead } from './part-head'
import { broken, PART_END, type Piece, Splitter } from './splitter'
import { withTransferDecoding } from './transfer-encoding'

export interface PartReceiver {
  /** Says where a part's content goes, or throws to refuse it. */
  open(part: PartHead): Sink
  /** The charset of the form as far as it is known, for names that are not UTF-8. */
  readonly charset?: Charset
}

/** The headers of all parts together get this much, and so much for each part that is allowed. */
const HEADS_BASE = 64 * 1024
const HEADS_PER_PART = 512
/** So few bytes of headers cost less than the connection, and a full `Budget` still admits them. */
const FREE_FRAMING = 1024
/** A body that is already in memory comes as one chunk, which could hold millions of parts. */
const LARGEST_CHUNK = 256 * 1024

/** Reads a multipart body, and hands its parts to `receiver` one after the other. */
export async function readParts(data: Data, limit: Limit, receiver: PartReceiver): Promise<void> {
  const splitter = new Splitter(boundaryOf(data.type))
  const { fields, files } = data.settings.counts
  const maxHeads = HEADS_BASE + HEADS_PER_PART * (fields + files)
  let heads = 0
  let charged = FREE_FRAMING
  let sink = DROP
  let isOver = false

  function startPart(head: string): void {
    heads += head.length
    if (heads > maxHeads) throw broken(`its part headers add up to over ${formatSize(maxHeads)}`)
    const part = parsePartHead(head, receiver.charset)
    sink = withTransferDecoding(part, receiver.open(part))
  }

  function deliver(pieces: Piece[], from: number): Pending {
    for (let index = from; index < pieces.length && !isOver; index++) {
      const piece = pieces[index] as Piece
      let pending: Pending
      if (typeof piece === 'string') pending = startPart(piece)
      else if (piece === PART_END) pending = sink.end()
      else if ('fault' in piece) throw piece.fault
      else pending = sink.write(piece)
      if (pending) return pending.then(() => deliver(pieces, index + 1))
    }
  }

  function consume(chunk: Buffer): Pending {
    if (chunk.length > LARGEST_CHUNK) return consumeInSlices(chunk)
    const pieces = splitter.push(chunk)
    if (splitter.framing > charged) {
      data.memory.take(splitter.framing - charged)
      charged = splitter.framing
    }
    return deliver(pieces, 0)
  }

  async function consumeInSlices(chunk: Buffer): Promise<void> {
    for (let at = 0; at < chunk.length && !isOver; at += LARGEST_CHUNK) {
      await consume(chunk.subarray(at, at + LARGEST_CHUNK))
    }
  }

  try {
    const isWhole = await data.each(limit, consume)
    if (isWhole) splitter.end()
  } finally {
    // A failure does not wait for a busy sink, which must not go on to open more parts.
    isOver = true
  }
}
