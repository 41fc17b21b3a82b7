import { createReadStream } from 'node:fs'
import type { Earlier } from '@bodycap/core'
import { isRecord } from '@bodycap/core/internal'
import { alreadyRead, storageFailed } from '@bodycap/errors'
import type { FileDetails } from './store'
import type { TempFile } from './temp/temp-file'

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

/** A `File` that an app's own test has put into its request. */
export function fileAsPart(field: string, file: File & Partial<FileDetails>) {
  return {
    field,
    rawName: file.rawName ?? file.name,
    declaredType: file.declaredType ?? (file.type || undefined),
    content: bytesOf(file),
  }
}

async function* bytesOf(file: File): AsyncGenerator<Buffer> {
  yield Buffer.from(await file.arrayBuffer())
}

/** The files that another library has left in `req.file` and `req.files`. */
export function foreignFiles({ file, files }: Earlier['files']) {
  const groups = isRecord(files) ? Object.entries(files) : [['', files] as const]
  return [['', file] as const, ...groups].flatMap(([field, group]) =>
    ([group ?? []].flat() as (ForeignFile | TempFile)[]).map((item) => {
      if (item instanceof File) return fileAsPart(field || item.field || '', item)
      return {
        field: item.fieldname ?? field,
        rawName: item.originalname ?? item.originalFilename ?? '',
        declaredType: item.mimetype,
        content: contentOf(item),
      }
    }),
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
