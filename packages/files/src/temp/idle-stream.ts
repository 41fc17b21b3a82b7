import type { ReadStream } from 'node:fs'
import { hasReader } from '@bodycap/core/internal'

const CHECK_EVERY_MS = 1000
const CHECKS_OF_PATIENCE = 300

/**
 * Closes a stream of a deleted file once nothing reads it, or its reader has stalled for five
 * minutes. Its descriptor would otherwise hold the disk space for good.
 */
export function closeWhenAbandoned(stream: ReadStream): void {
  let lastSeen = stream.bytesRead
  let stalledChecks = 0
  const timer = setInterval(() => {
    stalledChecks = stream.bytesRead === lastSeen ? stalledChecks + 1 : 0
    lastSeen = stream.bytesRead
    if (stalledChecks > (hasReader(stream) ? CHECKS_OF_PATIENCE : 0)) stream.destroy()
  }, CHECK_EVERY_MS).unref()
  stream.once('close', () => clearInterval(timer))
}
