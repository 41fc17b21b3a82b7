import type { Reader, ReaderOptions } from '@bodycap/core'
import {
  after,
  Cut,
  declaredLength,
  defineReader,
  foreignBody,
  type Reading,
} from '@bodycap/core/internal'
import { alreadyRead, tooLarge } from '@bodycap/errors'
import type { ExpressRequest, Limit } from '@bodycap/limits/internal'
import { claimsOf } from '@bodycap/peek/internal'
import { parseHeaderValue, textParam } from '@bodycap/text'
import {
  type Accept,
  acceptOnly,
  anAccept,
  FILE_RULES,
  type FileOptions,
  type FileRule,
  limitOfFile,
} from './file-rule'
import { FileSink } from './file-sink'
import { recheckFile } from './recheck-file'
import type { FileInfo, Store } from './store'
import { fromBytes } from './temp/from-bytes'
import type { TempFile } from './temp/temp-file'
import { tempStore } from './temp/temp-store'
import { Uploads } from './uploads'

export interface TempFileOptions<File = TempFile, Subject = ExpressRequest>
  extends ReaderOptions<Subject>,
    FileOptions<File, Subject> {
  /** The kinds that the content may be. Another is a 415 `type.unsupported`. */
  accept?: Accept
}

interface Stored<File> {
  file: File
  info: FileInfo & { size: number }
  store: unknown
}

const rules = { ...FILE_RULES, accept: anAccept }

/** Reads a body of any type into `req.body` as one file, under the `file/<ext>` limit. */
export function tempFile<File = TempFile, Subject = ExpressRequest>(
  options: TempFileOptions<File, Subject> = {},
): Reader<File> {
  const { capped, hash, accept } = options ?? {}
  const store = (options?.store ?? tempStore) as Store<File, never>
  const kinds = acceptOnly(accept)

  async function read(reading: Reading): Promise<File> {
    const { memo } = reading.exchange
    const rule = { limit: reading.ownLimit('file'), ...kinds, capped, hash }
    const earlier = memo.get('tempFile') as Stored<File> | undefined
    if (earlier) {
      if (earlier.store !== store) throw alreadyRead('tempFile(), which used another store')
      await recheckFile(reading, rule, earlier)
      await reading.inspectAgain({ limit: limitOfFile(reading.scope, rule, earlier.info.ext) })
      return earlier.file
    }
    const uploads = new Uploads(reading, store)
    const stored = await uploads.during(() => storeBody(reading, rule, uploads))
    memo.set('tempFile', { ...stored, store } satisfies Stored<File>)
    return stored.file
  }

  return defineReader({ name: 'tempFile', types: ['*/*'], rules, read }, options)
}

tempFile.from = fromBytes

async function storeBody<File>(
  reading: Reading,
  rule: FileRule,
  uploads: Uploads<File>,
): Promise<Omit<Stored<File>, 'store'>> {
  const { scope, exchange } = reading
  const { headers } = exchange.req
  const { params } = parseHeaderValue(headers['content-disposition'] ?? '')
  const rawName = textParam(params, 'filename')
  const part = { field: '', rawName, declaredType: headers['content-type'] }
  const length = rule.capped ? 0 : (declaredLength(exchange.req) ?? 0)
  const checkLength = (limit: Limit) => {
    if (length > limit.bytes) throw tooLarge(limit)
  }

  // Until the first bytes show the kind, only the largest limit is sure to bind.
  const largest = rule.limit ?? scope.largestFile
  if (length > largest.bytes) {
    const claimed = claimsOf({ type: part.declaredType, name: rawName })[0]?.ext ?? 'bin'
    checkLength(limitOfFile(scope, rule, claimed))
  }
  const check = (info: FileInfo) => {
    rule.check?.(info)
    checkLength(limitOfFile(scope, rule, info.ext))
  }

  let stored: Omit<Stored<File>, 'store'> | undefined
  const sink = new FileSink(part, { ...rule, check }, scope, uploads, (file, info) => {
    stored = { file, info }
  })
  const write = (chunk: Buffer) =>
    after(sink.write(chunk), () => {
      if (!sink.complete) throw new Cut()
    })
  const foreign = foreignBody(reading, largest, Buffer.isBuffer)
  if (foreign) await sink.write(foreign)
  else if (!(await reading.stream({ limit: largest, capped: rule.capped }, write))) {
    sink.complete = false
  }
  await sink.end()
  return stored as Omit<Stored<File>, 'store'>
}
