import type { ServerResponse } from 'node:http'
import { inspect } from 'node:util'
import { type Data, type Reader, reader } from '@bodycap/core'
import { storageFailed } from '@bodycap/errors'
import type { TempFile } from '@bodycap/files'
import { acceptOnly, type FileRule } from '@bodycap/files/internal'
import { type AnyRequest, checkOptions, parseSize } from '@bodycap/limits'
import { type Layer, toLayer } from '@bodycap/limits/internal'
import type { Locker } from '@tus/server'
import { type Address, addressOf, idInUrl, type Routed } from './address'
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
  readonly #reader: Reader<Response>

  constructor(options: ResumableOptions<Subject>) {
    checkResumableOptions(options)
    const {
      path,
      owner,
      dir,
      limit,
      accept,
      expires = DAY_MS,
      datastore,
      locker,
      ...settings
    } = options
    this.#path = path.replace(/\/$/, '')
    this.#owner = owner
    this.#layer = toLayer(settings, 'resumable({ limits })')
    this.#rule = acceptOnly(accept)
    if (limit !== undefined) {
      const origin = 'resumable({ limit })'
      this.#rule.limit = { name: 'file', bytes: parseSize(limit, origin), origin }
    }
    const locks = (locker as Locker | undefined) ?? new (loadServer().MemoryLocker)()
    const shelf = datastore ? shelfFor(datastore as ReadableStore) : FolderShelf.at(dir as string)
    this.#storage = new Storage(shelf, locks, expires)
    this.#reader = reader<Response, Subject>({
      ...settings,
      name: 'resumable',
      type: () => true,
      required: true,
      read: this.#answer,
      empty: this.#answer,
      reuse: (_earlier, data, subject) => this.#answer(data, subject),
      assign: () => {},
      wrapErrors: false,
      // A client could not tell from an offset where in its coded bytes to go on.
      inflate: false,
    })
  }

  addressOf(subject: object): Address | undefined {
    return addressOf(subject as Routed, this.#path)
  }

  /** Sets the response's headers, and gives the rest of it. */
  async serve(req: AnyRequest, res: ServerResponse): Promise<{ status: number; text: string }> {
    res.setHeader('Tus-Resumable', '1.0.0')
    await new Promise<void>((resolve, reject) => {
      this.#reader(req, res, (error) => (error ? reject(error) : resolve()))
    })
    const response = this.#reader.of(req)
    for (const [name, value] of response.headers) {
      if (!FRAMING_HEADER.test(name)) res.setHeader(name, value)
    }
    return { status: response.status, text: await response.text() }
  }

  async take(url: string, data: Data, options: TakeOptions = {}): Promise<TempFile> {
    checkOptions(options, TAKE_RULES, 'take()')
    const { subject: req, settings } = data
    const folder = await this.#folderOf(req as Subject)
    const id = idInUrl(url)
    if (!id) throw unknownUpload()
    const rules = new Rules(settings.with(this.#layer), this.#rule)
    const taking = { ...options, key: `${folder}/${id}`, rules, req: req as object }
    const { file, release } = await take(this.#storage, taking).catch((error) => {
      throw storageFailed(error)
    })
    data.onDone(() => void release().catch(warn))
    return file
  }

  readonly #answer = async (data: Data, subject: Subject): Promise<Response> => {
    const { method: asked } = subject as Routed
    const isOverridden = asked === 'POST' && data.headers['x-http-method-override'] === 'PATCH'
    const method = isOverridden ? 'PATCH' : asked
    // A browser's preflight carries no credentials.
    const folder = method === 'OPTIONS' ? '' : await this.#folderOf(subject)
    const address = this.addressOf(subject as object) as Address
    const rules = new Rules(data.settings, this.#rule)
    return answer(this.#storage, { ...address, method, data, rules, folder })
  }

  async #folderOf(subject: Subject): Promise<string> {
    const owner: unknown = await this.#owner(subject)
    if (typeof owner === 'string' && owner) return folderOfOwner(owner)
    throw new TypeError(`resumable({ owner }) must give a non-empty string, not ${inspect(owner)}`)
  }
}
