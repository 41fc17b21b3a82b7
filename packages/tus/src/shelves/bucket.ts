import { Readable } from 'node:stream'
import { PADDED_LENGTH } from '@bodycap/peek/internal'
import type { Upload } from '@tus/server'
import { KEY_PREFIX, keysAmong } from '../keys'
import { isFinished, type ReadableStore, Shelf, unlessMissing } from './shelf'

type Call<Output> = (input: { Bucket: string; [member: string]: unknown }) => Promise<Output>
type SendPart = (upload: unknown, part: Readable | Buffer, number?: number) => Promise<unknown>

/** What `@tus/s3-store` shows its subclasses. */
export interface S3Store extends ReadableStore {
  bucket: string
  cache: { delete(key: string): Promise<void> }
  getMetadata(key: string): Promise<unknown>
  uploadPart: SendPart
  uploadIncompletePart: SendPart
  client: {
    listObjectsV2: Call<{ Contents?: { Key: string }[]; NextContinuationToken?: string }>
    getObject: Call<{
      ContentRange?: string
      Body: { transformToByteArray(): Promise<Uint8Array> }
    }>
    deleteObject: Call<unknown>
  }
}

export const isS3Store = (store: ReadableStore): store is S3Store =>
  ['bucket', 'cache', 'client', 'getMetadata', 'uploadPart', 'uploadIncompletePart'].every(
    (name) => name in store,
  )

function unlessAbsent(error: Error): undefined {
  if (error.name !== 'NoSuchKey') throw error
}

/** Uploads in a bucket, by `@tus/s3-store`. Other machines may be changing them too. */
export class BucketShelf extends Shelf<S3Store> {
  override async keys(folder = KEY_PREFIX): Promise<string[]> {
    const { client, bucket: Bucket } = this.store
    const names: string[] = []
    let ContinuationToken: string | undefined
    do {
      const page = await client.listObjectsV2({ Bucket, Prefix: folder, ContinuationToken })
      names.push(...(page.Contents ?? []).map(({ Key }) => Key))
      ContinuationToken = page.NextContinuationToken
    } while (ContinuationToken)
    return keysAmong(names)
  }

  override async find(key: string): Promise<Upload | undefined> {
    // By the store's cache, an upload that another machine has removed would look finished.
    await this.store.cache.delete(key)
    // Its getUpload() would take an outage for absence, and the client would start again.
    const record = await this.store.getMetadata(key).catch(unlessAbsent)
    return record ? super.find(key) : undefined
  }

  override async create(upload: Upload): Promise<void> {
    await this.store.create(upload)
  }

  /**
   * The store sends parts side by side, and takes their sum for the offset. A part that was lost
   * while a later one arrived would garble the file, so here each waits for the one before it.
   */
  override write(bytes: Readable, key: string, offset: number): Promise<number> {
    let last: Promise<unknown> = Promise.resolve()
    const inTurn =
      (send: SendPart): SendPart =>
      (upload, part, number) => {
        last = last.then(() => send.call(this.store, upload, part, number))
        return last.finally(() => part instanceof Readable && part.destroy())
      }
    const ordered: S3Store = Object.create(this.store)
    ordered.uploadPart = inTurn(this.store.uploadPart)
    ordered.uploadIncompletePart = inTurn(this.store.uploadIncompletePart)
    return ordered.write(bytes, key, offset)
  }

  /** Bytes too few for a part wait in an object. Parts cannot be read until they are joined. */
  override async head(upload: Upload): Promise<Buffer | undefined> {
    if (isFinished(upload))
      return (await super.head(upload).catch(unlessAbsent)) ?? this.#join(upload)
    const { client, bucket: Bucket } = this.store
    const range = { Key: `${upload.id}.part`, Range: `bytes=0-${PADDED_LENGTH - 1}` }
    const waiting = await client.getObject({ Bucket, ...range }).catch(unlessAbsent)
    if (!waiting) return undefined
    const bytes = Buffer.from(await waiting.Body.transformToByteArray())
    return waiting.ContentRange?.endsWith(`/${upload.offset}`) ? bytes : undefined
  }

  /** The store's own leaves the waiting bytes, and gives up on an upload that is finished. */
  override async remove(key: string): Promise<void> {
    const { client, bucket: Bucket, cache } = this.store
    await this.store.remove(key).catch(unlessMissing)
    for (const suffix of ['.info', '.part', '']) {
      await client.deleteObject({ Bucket, Key: key + suffix })
    }
    await cache.delete(key)
  }

  /** Only a write joins the parts, and an empty upload or a killed process has not come to that. */
  async #join(upload: Upload): Promise<Buffer | undefined> {
    await this.write(Readable.from([]), upload.id, upload.offset)
    return super.head(upload)
  }
}
