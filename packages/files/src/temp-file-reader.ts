import { type Data, type Earlier, type Reader, type ReaderOptions, reader } from '@bodycap/core'
import { after, Cut } from '@bodycap/core/internal'
import { alreadyRead, checkSize } from '@bodycap/errors'
import type { ExpressRequest } from '@bodycap/limits'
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
import { FileSink, type StoredFile } from './file-sink'
import { type FileHooks, HOOK_RULES } from './hooks'
import { recheckFile } from './recheck-file'
import type { FileInfo, Store } from './store'
import { fromBytes } from './temp/from-bytes'
import type { TempFile } from './temp/temp-file'
import { tempStore } from './temp/temp-store'
import { Uploads } from './uploads'

export interface TempFileOptions<File = TempFile, Subject = ExpressRequest>
  extends ReaderOptions<Subject>,
    FileOptions<File, Subject>,
    Pick<FileHooks<Subject>, 'transform'> {
  /** The kinds that the content may be. Another is a 415 `type.unsupported`. */
  accept?: Accept
}

type Stored<File> = StoredFile<File> & { store: unknown }

const rules = { ...FILE_RULES, accept: anAccept, transform: HOOK_RULES.transform }

/** Reads a body of any type into `req.body` as one file, under the `file/<ext>` limit. */
export function tempFile<File = TempFile, Subject = ExpressRequest>(
  options: TempFileOptions<File, Subject> = {},
): Reader<File> {
  const { capped, hash, accept, transform } = options ?? {}
  const store = (options?.store ?? tempStore) as Store<File, never>
  const kinds = acceptOnly(accept)

  async function read(data: Data, earlier?: Earlier<Stored<File>>): Promise<File> {
    const limit = options.limit === undefined ? undefined : data.limit('file')
    const rule: FileRule = { limit, ...kinds, capped, hash, transform }
    if (earlier?.kept) {
      if (earlier.kept.store !== store) throw alreadyRead('tempFile(), which used another store')
      await recheckFile(data, rule, earlier.kept)
      return earlier.kept.file
    }
    const uploads = new Uploads(data, store)
    if (transform) uploads.abandonOnHangUp()
    const stored = await uploads.during(() => storeBody(data, earlier, rule, uploads))
    data.keep({ ...stored, store } satisfies Stored<File>)
    return stored.file
  }

  return reader<File, Subject, Stored<File>>(
    {
      name: 'tempFile',
      format: 'file',
      rules,
      read: (data) => read(data),
      reuse: (earlier, data) => read(data, earlier),
      isParsed: Buffer.isBuffer,
      wrapErrors: false,
    },
    options,
  ) as Reader<File>
}

tempFile.from = fromBytes

async function storeBody<File>(
  data: Data,
  foreign: Earlier | undefined,
  rule: FileRule,
  uploads: Uploads<File>,
): Promise<StoredFile<File>> {
  const { settings: scope, headers } = data
  const { params } = parseHeaderValue(headers['content-disposition'] ?? '')
  const rawName = textParam(params, 'filename')
  const part = { field: '', rawName, declaredType: headers['content-type'] }
  const length = rule.capped ? 0 : (foreign?.size ?? data.length ?? 0)

  // Until the first bytes show the kind, only the largest limit is sure to bind.
  const largest = rule.limit ?? scope.largestFile
  if (length > largest.bytes) {
    const claimed = claimsOf({ type: part.declaredType, name: rawName })[0]?.ext ?? 'bin'
    checkSize(length, limitOfFile(scope, rule, claimed))
  }
  const check = (info: FileInfo) => {
    rule.check?.(info)
    checkSize(length, limitOfFile(scope, rule, info.ext))
  }

  let stored: StoredFile<File> | undefined
  const sink = new FileSink(part, { ...rule, check }, uploads, (result) => {
    stored = result
  })
  const write = (chunk: Buffer) =>
    after(sink.write(chunk), () => {
      if (!sink.complete) throw new Cut()
    })
  if (foreign) await sink.write(foreign.body as Buffer)
  else if (!(await data.each(largest, write, { capped: rule.capped }))) sink.complete = false
  await sink.end()
  return stored as StoredFile<File>
}
