import { channel } from 'node:diagnostics_channel'
import type { BodyError } from '@bodycap/errors'
import type { AnyRequest } from '@bodycap/limits'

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

export const readChannel = channel('bodycap:read')
export const refusedChannel = channel('bodycap:refused')
