import { Claim } from '@bodycap/core/internal'
import { BodyError } from '@bodycap/errors'
import type { FileDetails } from '@bodycap/files'
import { type Lender, type Loan, lendFile, rehash, tempStore } from '@bodycap/files/internal'
import type { Upload } from '@tus/server'
import type { TakeOptions } from './options'
import type { Rules } from './rules'
import { isFinished, type Shelf } from './shelves/shelf'
import { type Storage, warn } from './storage'

export interface Taking extends TakeOptions {
  key: string
  rules: Rules
  /** The request, or `ctx` on Koa. */
  req: object
}

export const unknownUpload = () =>
  new BodyError('upload.not.found', 'This upload is unknown, has expired or has been used')

/**
 * Lends a finished upload to one request at a time, as a temp file. Persisting or discarding that
 * removes the upload. Otherwise it is there to be taken again.
 */
export async function take(storage: Storage, taking: Taking): Promise<Loan> {
  const { key, field, hash, prefer, rules, req } = taking
  const { shelf } = storage
  // Before any lock, as asking for one would stop a request that is still writing.
  await findFinished(storage, key)
  const unreserve = await storage.reserve(key)
  let local: LocalFile | undefined
  const onReturn: Lender['onReturn'] = async (outcome) => {
    await local?.discard().catch(warn)
    // If it cannot be removed it stays reserved, so that it is not used twice.
    if (outcome !== 'released') await storage.lockAndRemove(key)
    await unreserve()
  }
  try {
    const details = await storage.whileLocked(key, async () => {
      const upload = await findFinished(storage, key)
      const head = (await shelf.head(upload)) as Buffer
      // A laxer `resumable()` may share the store.
      const verdict = rules.judge(upload, head, field)
      const { info } = prefer ? rules.preferring(prefer).judge(upload, head, field) : verdict
      return { ...info, size: upload.offset, complete: true, hash: undefined }
    })
    local = await onThisDisk(shelf, details, taking)
    const { path } = local
    const lender = { path, req, onPersist: () => shelf.retire(key), onReturn }
    const loan = await lendFile(details, lender)
    if (hash) await rehash(loan.file, hash)
    return loan
  } catch (error) {
    await onReturn('released')
    throw error
  }
}

async function findFinished(storage: Storage, key: string): Promise<Upload> {
  const upload = await storage.find(key)
  if (!upload) throw unknownUpload()
  if (isFinished(upload)) return upload
  throw new BodyError('upload.unfinished', 'This upload is not finished')
}

interface LocalFile {
  path: string
  discard(): Promise<void>
}

/** An upload's own file, or else a download of it. */
async function onThisDisk(shelf: Shelf, file: FileDetails, taking: Taking): Promise<LocalFile> {
  const path = shelf.pathOf(taking.key)
  if (path) return { path, discard: async () => {} }
  const { budget, tempDir } = taking.rules.scope
  const incoming = { ...file, fields: {} }
  const copy = await tempStore.open(incoming, {
    req: {},
    signal: new AbortController().signal,
    memory: new Claim(budget, 'memory'),
    disk: new Claim(budget, 'disk'),
    tempDir,
    limit: file.size,
    // The next write fails too.
    fail: () => {},
  })
  const discard = async () => copy.release()
  try {
    for await (const chunk of await shelf.store.read(taking.key)) await copy.write(chunk)
    return { path: await (await copy.finish(file)).path(), discard }
  } catch (error) {
    await discard()
    throw error
  }
}
