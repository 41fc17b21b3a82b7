import { Data } from '@bodycap/core'
import type { Turn } from '@bodycap/core/internal'
import { FORM_DATA_TYPE, readParts } from '@bodycap/multipart/internal'
import { handOver } from '../request'
import { scopedLimit, UNLIMITED } from '../scoped'
import { asMulterFailure, MulterError } from './errors'
import { FileList, type Selection } from './file-list'
import { formReceiver } from './form-receiver'
import { limitsFor, type Options } from './options'
import { Quota } from './quota'
import { StoredFiles, withMembers } from './stored-files'
import type { Request, StorageEngine } from './types'

const NO_LIMIT = { name: 'multipart', bytes: UNLIMITED, origin: undefined }

/** Reads one form into the request. If that fails, no file of it is left. */
export async function readUpload(
  turn: Turn,
  options: Options & { storage: StorageEngine },
  selection: Selection,
): Promise<void> {
  const { scope, type: contentType } = turn
  const data = new Data(turn)
  const req = turn.body.host.req as Request
  const failure = new AbortController()
  const { signal } = failure
  const fail = (error: unknown) => failure.abort(error)
  const failed = new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve()))
  req.body = Object.create(null)
  const list = new FileList(req, selection)
  const stored = new StoredFiles(req, options.storage, list, fail)

  async function read(): Promise<void> {
    if (contentType.value !== FORM_DATA_TYPE) {
      throw new Error(`Unsupported content type: ${req.headers['content-type']}`)
    }
    const quota = new Quota(limitsFor(req, options), scope)
    const receiver = formReceiver({ req, data, options, quota, list, stored, signal, fail })
    await readParts(data, scopedLimit(scope, 'multipart') ?? NO_LIMIT, receiver)
    await stored.settled()
  }

  await Promise.race([read().catch(fail), failed])
  if (!signal.aborted) return handOver(turn)
  const { reason } = signal
  // The diagnostics channel and the discard go by bodycap's own error, where there is one.
  data.refuse(reason instanceof MulterError ? (reason.cause ?? reason) : reason)
  const error = asMulterFailure(reason)
  throw withMembers(error, { storageErrors: await stored.removeAll(error) })
}
