import { warnOfLeftover } from '@bodycap/files/internal'
import { failure } from './failure'
import type { MultipartUpload, S3Object } from './multipart-upload'
import { MOST_PARTS } from './part-size'

/** These parts cost no memory here, but S3 must copy each within the time of one call. */
const COPIED_PART = 256 * 2 ** 20
const PARTS_AT_ONCE = 4

/**
 * Has S3 copy `size` bytes of `source` into `target`, and completes that. Unlike `CopyObject`, this
 * works at any size, and gives the copy its settings and its condition as it does any upload.
 */
export async function copy(
  source: S3Object,
  size: number,
  target: MultipartUpload,
  overwrite: boolean,
): Promise<S3Object> {
  try {
    // Not every server copies a part of no bytes.
    if (size === 0) await target.sendPart(1, Buffer.alloc(0))
    else await copyParts(source, size, target)
    // Another upload may have had the same key. Not every server heeds `CopySourceIfMatch`.
    if (!source.versionId && (await target.at(source.key).look())?.isOwn === false) {
      throw failure('SourceReplaced', 'Another object took the place of the one being copied')
    }
    return await target.complete(overwrite)
  } catch (error) {
    target.abort().catch(warnOfLeftover)
    throw error
  }
}

async function copyParts(source: S3Object, size: number, target: MultipartUpload): Promise<void> {
  const partSize = Math.max(COPIED_PART, Math.ceil(size / MOST_PARTS))
  const count = Math.ceil(size / partSize)
  // S3 refuses a range of a small object.
  const rangeOf = (number: number) =>
    count === 1
      ? undefined
      : `bytes=${(number - 1) * partSize}-${Math.min(number * partSize, size) - 1}`
  const errors: unknown[] = []
  let started = 0
  const work = async () => {
    while (started < count && errors.length === 0) {
      const number = ++started
      await target.copyPart(number, source, rangeOf(number)).catch((error) => errors.push(error))
    }
  }
  await Promise.all(Array.from({ length: PARTS_AT_ONCE }, work))
  if (errors.length > 0) throw errors[0]
}
