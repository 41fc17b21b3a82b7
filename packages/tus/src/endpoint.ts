import type { ServerResponse } from 'node:http'
import { inspect } from 'node:util'
import { Data } from '@bodycap/core'
import { storageFailed } from '@bodycap/errors'
import type { TempFile } from '@bodycap/files'
import { acceptOnly, type FileRule } from '@bodycap/files/internal'
import type { AnyRequest } from '@bodycap/limits'
import { checkOptions, contextOf, type Layer, parseSize, toLayer } from '@bodycap/limits/internal'
import type { Locker } from '@tus/server'
import { type Address, addressOf, idInUrl } from './address'
import { answer } from './answer'
import { folderOfOwner } from './keys'
import {
  checkResumableOptions,
  type ResumableOptions,
  TAKE_RULES,
  type TakeOptions,
} from './options'
import { loadServer } from './peers'
import { Rules } from './rules'
import { shelfFor } from './shelves/choose'
import { FolderShelf } from './shelves/folder'
import type { ReadableStore } from './shelves/shelf'
import { Storage, warn } from './storage'
import { take, unknownUpload } from './take'

const DAY_MS = 86_400_000
const FRAMING_HEADER = /^(?:connection|content-type|content-length)$/

/** One `resumable()`, apart from its framework. */
export class Endpoint<Subject> {
  readonly #path: string
  readonly #owner: ResumableOptions<Subject>['owner']
  readonly #layer: Layer
  readonly #rule: FileRule
  readonly #storage: Storage

  constructor(options: ResumableOptions<Subject>) {
    checkResumableOptions(options)
    const { path, owner, dir, limit, accept, expires = DAY_MS, datastore } = options
    this.#path = path.replace(/\/$/, '')
    this.#owner = owner
    this.#layer = toLayer(options, 'resumable({ limits })')
    this.#rule = acceptOnly(accept)
    if (limit !== undefined) {
      const origin = 'resumable({ limit })'
      this.#rule.limit = { name: 'file', bytes: parseSize(limit, origin), origin }
    }
    const locker = (options.locker as Locker | undefined) ?? new (loadServer().MemoryLocker)()
    const shelf = datastore ? shelfFor(datastore as ReadableStore) : FolderShelf.at(dir as string)
    this.#storage = new Storage(shelf, locker, expires)
  }

  addressOf(req: AnyRequest, originalUrl = req.url ?? ''): Address | undefined {
    return addressOf(req, originalUrl, this.#path)
  }

  /** Sets the response's headers, and gives the rest of it. */
  async serve(req: AnyRequest, res: ServerResponse, address: Address) {
    const context = contextOf(req, res)
    context.scope = context.scope.with(this.#layer)
    res.setHeader('Tus-Resumable', '1.0.0')
    const { headers } = req
    const isOverridden = req.method === 'POST' && headers['x-http-method-override'] === 'PATCH'
    const method = isOverridden ? 'PATCH' : (req.method as string)
    // A browser's preflight carries no credentials.
    const folder = method === 'OPTIONS' ? '' : await this.#folderOf(context.subject as Subject)
    const rules = new Rules(context.scope, this.#rule)
    const data = Data.of(req, res)
    const response = await answer(this.#storage, {
      ...address,
      method,
      headers,
      data,
      rules,
      folder,
    })
    for (const [name, value] of response.headers) {
      if (!FRAMING_HEADER.test(name)) res.setHeader(name, value)
    }
    return { status: response.status, text: await response.text() }
  }

  async take(url: string, req: AnyRequest, options: TakeOptions = {}): Promise<TempFile> {
    checkOptions(options, TAKE_RULES, 'take()')
    const { subject, scope } = contextOf(req)
    const folder = await this.#folderOf(subject as Subject)
    const id = idInUrl(url)
    if (!id) throw unknownUpload()
    const rules = new Rules(scope.with(this.#layer), this.#rule)
    const taking = { ...options, key: `${folder}/${id}`, rules, req: subject as object }
    const { file, release } = await take(this.#storage, taking).catch((error) => {
      throw storageFailed(error)
    })
    Data.of(req).onDone(() => void release().catch(warn))
    return file
  }

  async #folderOf(subject: Subject): Promise<string> {
    const owner: unknown = await this.#owner(subject)
    if (typeof owner === 'string' && owner) return folderOfOwner(owner)
    throw new TypeError(`resumable({ owner }) must give a non-empty string, not ${inspect(owner)}`)
  }
}
