import { createReadStream } from 'node:fs'
import type { Earlier } from '@bodycap/core'
import { isRecord } from '@bodycap/core/internal'
import { alreadyRead, storageFailed } from '@bodycap/errors'

/** A file as multer or formidable describes it. */
interface ForeignFile {
  fieldname?: string
  originalname?: string
  originalFilename?: string
  mimetype?: string
  buffer?: Buffer
  path?: string
  filepath?: string
}

/** The files that another library has left in `req.file` and `req.files`. */
export function foreignFiles({ file, files }: Earlier['files']) {
  const groups = isRecord(files) ? Object.entries(files) : [['', files] as const]
  return [['', file] as const, ...groups].flatMap(([field, group]) =>
    ([group ?? []].flat() as ForeignFile[]).map((item) => ({
      field: item.fieldname ?? field,
      rawName: item.originalname ?? item.originalFilename ?? '',
      declaredType: item.mimetype,
      content: contentOf(item),
    })),
  )
}

async function* contentOf({ buffer, path, filepath }: ForeignFile): AsyncGenerator<Buffer> {
  const onDisk = path ?? filepath
  if (!buffer && !onDisk) throw alreadyRead('another multipart parser, whose files are elsewhere')
  try {
    yield* buffer ? [buffer] : createReadStream(onDisk as string)
  } catch (cause) {
    throw storageFailed(cause)
  }
}
