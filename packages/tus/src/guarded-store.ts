import { Readable } from 'node:stream'
import { finished } from 'node:stream/promises'
import { BodyError } from '@bodycap/errors'
import type { Upload } from '@tus/server'
import { Intake } from './intake'
import { whileHeld } from './locks'
import { loadServer } from './peers'
import type { Rules } from './rules'
import { isFinished } from './shelves/shelf'
import type { Storage } from './storage'

const NO_BYTES = Buffer.alloc(0)

/** The store that tus sees during one request. tus holds the upload's lock around each call. */
export class GuardedStore {
  readonly extensions: string[]
  /** What stopped the writing. tus would put an error of its own in its place. */
  failure: unknown
  #upload: Upload | undefined
  #intake: Intake | undefined

  constructor(
    private readonly storage: Storage,
    private readonly rules: Rules,
    /** The request's `Content-Length`, or 0. */
    private readonly length: number,
  ) {
    this.extensions = [...new Set([...storage.shelf.store.extensions, 'expiration'])]
  }

  hasExtension(name: string): boolean {
    return this.extensions.includes(name)
  }

  getExpiration(): number {
    return this.storage.expires
  }

  async create(upload: Upload): Promise<void> {
    this.#upload = upload
    this.#intake = new Intake(upload, NO_BYTES, this.rules)
    await this.storage.create(upload, this.rules.scope.counts.files)
  }

  async getUpload(key: string): Promise<Upload> {
    const upload = await this.storage.find(key)
    if (!upload) throw loadServer().ERRORS.FILE_NOT_FOUND
    // A copy, as tus changes the one that it is given.
    this.#upload = { ...upload } as Upload
    return upload
  }

  declareUploadLength(key: string, size: number): Promise<void> {
    return this.#removingIfRefused(key, async (intake) => {
      intake.declare(size)
      await this.storage.shelf.store.declareUploadLength(key, size)
    })
  }

  async write(source: Readable, key: string, offset: number): Promise<number> {
    if (isFinished(this.#upload as Upload)) return finished(source.resume()).then(() => offset)
    const { shelf } = this.storage
    return this.#removingIfRefused(key, async (intake) => {
      intake.expect(this.length)
      const admitted = Readable.from(this.#admit(source, key, intake), { objectMode: false })
      const reached = await shelf.write(admitted, key, offset)
      if (this.failure) throw this.failure
      if (intake.isJudged || !intake.hasEnded) return reached
      // Some stores show the first bytes only now.
      const upload = await this.getUpload(key)
      new Intake(upload, await shelf.head(upload), this.rules)
      return reached
    })
  }

  async remove(key: string): Promise<void> {
    await this.getUpload(key)
    await whileHeld(this.storage.reserve(key), () => this.storage.remove(key))
  }

  /** It ends where it fails, since a store drops the good bytes of a stream that breaks. */
  async *#admit(source: Readable, key: string, intake: Intake): AsyncGenerator<Buffer> {
    const budget = this.storage.shelf.pathOf(key) ? this.rules.scope.budget : undefined
    if (budget) await this.storage.countLeftovers(budget)
    try {
      for await (const chunk of source) {
        intake.add(chunk)
        if (budget) this.storage.disk.resize(key, intake.offset, budget)
        yield chunk
      }
    } catch (error) {
      this.failure = error
    }
  }

  async #removingIfRefused<T>(key: string, work: (intake: Intake) => Promise<T>): Promise<T> {
    const upload = this.#upload as Upload
    try {
      this.#intake ??= new Intake(upload, await this.#headOf(upload), this.rules)
      return await work(this.#intake)
    } catch (error) {
      this.failure ??= error
      if (error instanceof BodyError && error.status < 500) await this.storage.remove(key)
      throw error
    }
  }

  async #headOf(upload: Upload): Promise<Buffer | undefined> {
    return upload.offset === 0 ? NO_BYTES : this.storage.shelf.head(upload)
  }
}
