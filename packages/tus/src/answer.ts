import { ReadableStream } from 'node:stream/web'
import type { Data } from '@bodycap/core'
import { BodyError, storageFailed } from '@bodycap/errors'
import type { DataStore } from '@tus/server'
import type { Address } from './address'
import { GuardedStore } from './guarded-store'
import { idOf, isId, newId } from './keys'
import { loadServer } from './peers'
import type { Rules } from './rules'
import { type Storage, warn } from './storage'

/** How long a request may go on writing once another wants its upload, as after a lost connection. */
const HANDOVER_MS = 1000
const PROTOCOL_HEADER = /^(?:tus-|upload-|content-(?:type|length)$)/

export interface Call extends Address {
  method: string
  data: Data
  rules: Rules
  /** The owner's folder. */
  folder: string
}

/** Has tus answer one request. What breaks bodycap's own rules is thrown, as a `BodyError`. */
export async function answer(storage: Storage, call: Call): Promise<Response> {
  const { method, data, base, id, folder, rules } = call
  const store = new GuardedStore(storage, rules, data.length ?? 0)
  let created: string | undefined
  let failure: unknown
  const server = new (loadServer().Server)({
    path: '/',
    datastore: store as unknown as DataStore,
    locker: storage.locker,
    lockDrainTimeout: HANDOVER_MS,
    // To announce it. The store enforces it, with an error that names it.
    maxSize: method === 'OPTIONS' ? rules.largest.bytes : undefined,
    // Which origins may call is for the app to say.
    allowedOrigins: () => false,
    getFileIdFromRequest: () => (isId(id) ? `${folder}/${id}` : undefined),
    namingFunction: () => {
      if (id) throw loadServer().ERRORS.FILE_NOT_FOUND
      created = `${folder}/${newId()}`
      return created
    },
    generateUrl: (_request, { id: key }) => `${base}/${idOf(key)}`,
    onResponseError: (_request, error) => {
      failure ??= store.failure ?? error
      return undefined
    },
  })

  const body = bodyOf(data, (error) => (failure ??= error))
  const response = await server.handleWeb(requestOf(call, body.stream))
  body.close()
  // So that the rest of a body that tus has refused is not waited for without end.
  if (!response.ok) data.refuse(failure)
  if (!failure) return response
  // Its URL was never told, so no one could resume it.
  if (created) await storage.lockAndRemove(created).catch(warn)
  if (failure instanceof BodyError || response.status === 500) throw storageFailed(failure)
  return response
}

function requestOf({ method, data }: Call, body: ReadableStream): Request {
  const forTus = Object.entries(data.headers).filter(([name]) => PROTOCOL_HEADER.test(name))
  return new Request('http://localhost/', {
    method,
    headers: forTus.map(([name, value]) => [name, String(value)]),
    body: method === 'POST' || method === 'PATCH' ? body : null,
    duplex: 'half',
  })
}

/** The body is opened only if tus reads it. If it fails it ends, so that what came is kept. */
function bodyOf(data: Data, onFailure: (error: unknown) => void) {
  let opened: ReturnType<Data['open']> | undefined
  async function* chunks() {
    try {
      opened = data.open(Number.MAX_SAFE_INTEGER)
      yield* opened
    } catch (error) {
      onFailure(error)
    }
  }
  return { stream: ReadableStream.from(chunks()), close: () => opened?.destroy() }
}
