import { createReadStream } from 'node:fs'
import type { Earlier } from '@bodycap/core'
import { isRecord } from '@bodycap/core/internal'
import { alreadyRead, storageFailed } from '@bodycap/errors'
import { toFields } from '@bodycap/fields/internal'
import type { PartReceiver } from '../parse/read-parts'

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

/** Feeds `receiver` the form that another library has parsed. */
export async function replayForeignForm(
  { body, files }: Earlier,
  receiver: PartReceiver,
): Promise<void> {
  for (const [field, text] of toFields(body as Record<string, unknown>)) {
    const declaredType = 'text/plain; charset=utf-8'
    const sink = receiver.open({ field, rawName: undefined, declaredType, headers: {} })
    if (text) await sink.write(Buffer.from(text))
    await sink.end()
  }
  for (const [field, file] of filesOf(files)) {
    const rawName = file.originalname ?? file.originalFilename ?? ''
    const sink = receiver.open({ field, rawName, declaredType: file.mimetype, headers: {} })
    for await (const chunk of contentOf(file)) if (chunk.length > 0) await sink.write(chunk)
    await sink.end()
  }
}

function filesOf({ file, files }: Earlier['files']): [field: string, file: ForeignFile][] {
  const groups = isRecord(files) ? Object.entries(files) : [['', files] as const]
  return [['', file] as const, ...groups].flatMap(([field, group]) =>
    ([group ?? []].flat() as ForeignFile[]).map((item): [string, ForeignFile] => [
      item.fieldname ?? field,
      item,
    ]),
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
