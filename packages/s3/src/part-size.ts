import { formatSize, parseSize, type Size } from '@bodycap/limits'
import { failure } from './failure'

/** S3's minimum for every part but the last. */
const SMALLEST_PART = 5 * 2 ** 20
/** S3 allows 5 GiB, but a part is held in one Buffer so that it can be sent again. */
const LARGEST_PART = 2 ** 30
/** Beyond this, a generous limit would cost every ordinary upload too much memory. */
const LARGEST_UNASKED_PART = 128 * 2 ** 20
export const MOST_PARTS = 10_000
const DOUBLES_EVERY = 500

export function parsePartSize(size: Size = SMALLEST_PART): number {
  const setting = "The option 'partSize' of s3()"
  const bytes = parseSize(size, setting)
  if (bytes >= SMALLEST_PART && bytes <= LARGEST_PART) return bytes
  const range = `${formatSize(SMALLEST_PART)} to ${formatSize(LARGEST_PART)}`
  throw new TypeError(`${setting} must be from ${range}, not ${formatSize(bytes)}`)
}

/**
 * Some servers want equal parts, so they are equal if such parts can hold a file at its `limit`.
 * Otherwise they double every 500 after the first 1,000, which holds over 5 TiB.
 */
export function sizeOfPart(number: number, leastSize: number, limit: number): number {
  if (number > MOST_PARTS) {
    throw failure('TooManyParts', `The file does not fit S3's ${MOST_PARTS} parts. Raise partSize`)
  }
  const equalSize = Math.max(leastSize, Math.ceil(limit / MOST_PARTS))
  if (equalSize <= Math.max(leastSize, LARGEST_UNASKED_PART)) return equalSize
  const doublings = Math.max(0, Math.ceil(number / DOUBLES_EVERY) - 2)
  return Math.min(leastSize * 2 ** doublings, LARGEST_PART)
}
