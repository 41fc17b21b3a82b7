import { channel } from 'node:diagnostics_channel'
import type { BodyError } from '@bodycap/errors'
import type { AnyRequest } from '@bodycap/limits'
import { steadyNow } from './schedule'

/** Published on the diagnostics channel `bodycap:read` when a body has been read. */
export interface ReadEvent {
  req: AnyRequest
  /** Such as `json`, `multipart` or `open`. */
  reader: string
  /** Bytes of content, after inflating. */
  bytes: number
  /** Milliseconds from the first look at the body. */
  duration: number
}

/** Published on the diagnostics channel `bodycap:refused` for each `BodyError`. */
export interface RefusalEvent {
  req: AnyRequest
  reader: string
  error: BodyError
}

const readChannel = channel('bodycap:read')
const refusedChannel = channel('bodycap:refused')
// One error may pass several layers that each give up on the body.
const published = new WeakSet<BodyError>()

/** The time, if anything will ask how long a read took. */
export function startTiming(): number | undefined {
  return readChannel.hasSubscribers ? steadyNow() : undefined
}

export function publishRead(req: object, reader: string, bytes: number, startedAt: number): void {
  const duration = steadyNow() - startedAt
  readChannel.publish({ req: req as AnyRequest, reader, bytes, duration } satisfies ReadEvent)
}

export function publishRefusal(req: object, reader: string, error: BodyError): void {
  if (!refusedChannel.hasSubscribers || published.has(error)) return
  published.add(error)
  refusedChannel.publish({ req: req as AnyRequest, reader, error } satisfies RefusalEvent)
}
