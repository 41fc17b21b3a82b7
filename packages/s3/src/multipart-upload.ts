import { setTimeout as sleep } from 'node:timers/promises'
import type { CompletedPart, UploadPartCommandInput } from '@aws-sdk/client-s3'
import { quote } from '@bodycap/errors'
import { untilGone } from './cleanup'
import { type Connection, call, unlessAborted } from './connection'
import { type Destination, MARK } from './destination'
import { failure, statusOf } from './failure'
import { demandResult, omitDefaultChecksum } from './sdk-fixes'

const SECOND_ABORT_AFTER_MS = 1000

/** An object that `persist()` made. */
export interface S3Object {
  bucket: string
  key: string
  /** Not the MD5 of the content. Some servers, such as Ceph 16, give none. */
  etag: string | undefined
  /** Set in a bucket with versioning. */
  versionId: string | undefined
}

/** S3's side of one object. Even the smallest goes in parts, as those stay unseen until completed. */
export class MultipartUpload {
  /** What every call names. */
  readonly #address
  /** What every call that touches the content repeats. */
  readonly #encryption
  readonly #parts: CompletedPart[] = []
  #unconfirmedParts = 0
  #id: Promise<string> | undefined

  constructor(
    private readonly connection: Connection,
    readonly destination: Destination,
  ) {
    const { Bucket, Key, ExpectedBucketOwner, RequestPayer } = destination
    const { SSECustomerAlgorithm, SSECustomerKey, SSECustomerKeyMD5 } = destination
    this.#address = { Bucket, Key, ExpectedBucketOwner, RequestPayer }
    this.#encryption = { SSECustomerAlgorithm, SSECustomerKey, SSECustomerKeyMD5 }
  }

  /** A new upload with the same settings, for a copy. */
  at(Key: string): MultipartUpload {
    return new MultipartUpload(this.connection, { ...this.destination, Key })
  }

  sendPart(PartNumber: number, Body: Buffer, signal?: AbortSignal): Promise<void> {
    const { ChecksumAlgorithm } = this.destination
    return this.#addPart(PartNumber, signal, (input) => {
      const command = new this.connection.sdk.UploadPartCommand({
        ...input,
        ChecksumAlgorithm,
        Body,
      })
      if (!ChecksumAlgorithm) omitDefaultChecksum(command)
      return call(this.connection, command, signal)
    })
  }

  /** Has S3 fill a part from `source`, which has the same settings: all of it, or a `range`. */
  copyPart(PartNumber: number, source: S3Object, range: string | undefined): Promise<void> {
    const path = `${source.bucket}/${source.key}`.split('/').map(encodeURIComponent).join('/')
    const version = source.versionId ? `?versionId=${encodeURIComponent(source.versionId)}` : ''
    return this.#addPart(PartNumber, undefined, async (input) => {
      const command = new this.connection.sdk.UploadPartCopyCommand({
        ...input,
        CopySource: path + version,
        CopySourceRange: range,
        CopySourceSSECustomerAlgorithm: input.SSECustomerAlgorithm,
        CopySourceSSECustomerKey: input.SSECustomerKey,
        CopySourceSSECustomerKeyMD5: input.SSECustomerKeyMD5,
        ExpectedSourceBucketOwner: input.ExpectedBucketOwner,
      })
      return (await call(this.connection, demandResult(command))).CopyPartResult ?? {}
    })
  }

  /** Makes the object appear. Without `overwrite`, another at its key is an `EEXIST`. */
  async complete(overwrite: boolean): Promise<S3Object> {
    // Some servers ignore the condition below.
    const earlier = overwrite ? undefined : await this.look()
    if (earlier) return earlier.isOwn ? earlier.object : this.#refuseTaken()
    const command = new this.connection.sdk.CompleteMultipartUploadCommand({
      ...this.#address,
      ...this.#encryption,
      UploadId: await this.#id,
      ChecksumType: this.destination.ChecksumType,
      ...(overwrite ? { IfMatch: this.destination.IfMatch } : { IfNoneMatch: '*' }),
      MultipartUpload: { Parts: this.#parts },
    })
    try {
      return this.#describe(await call(this.connection, demandResult(command)))
    } catch (cause) {
      // If only the answer was lost, the object is there, and a retry finds no upload to complete.
      const found = await this.look()
      if (found?.isOwn) return found.object
      if (!overwrite && statusOf(cause) === 412) this.#refuseTaken({ cause })
      throw cause
    }
  }

  /** What is at the key now, as far as the client may know. */
  async look(): Promise<{ object: S3Object; isOwn: boolean } | undefined> {
    const input = { ...this.#address, ...this.#encryption }
    const command = new this.connection.sdk.HeadObjectCommand(input)
    const head = await call(this.connection, command).catch(() => undefined)
    const isOwn = head?.Metadata?.[MARK] === this.destination.Metadata[MARK]
    return head && { object: this.#describe(head), isOwn }
  }

  async abort(): Promise<void> {
    const UploadId = await this.#id?.catch(() => undefined)
    if (!UploadId) return
    const { AbortMultipartUploadCommand } = this.connection.sdk
    const abort = () =>
      call(this.connection, new AbortMultipartUploadCommand({ ...this.#address, UploadId }))
    await untilGone(abort)
    // A part that was cut off may still land after an abort, so S3 then asks for a second one.
    if (this.#unconfirmedParts > 0) await sleep(SECOND_ABORT_AFTER_MS).then(() => untilGone(abort))
  }

  /** Deletes the object by its version, if it has one, so that no delete marker stays either. */
  async delete({ versionId }: S3Object): Promise<void> {
    const input = { ...this.#address, VersionId: versionId }
    await call(this.connection, new this.connection.sdk.DeleteObjectCommand(input))
  }

  /** The first part creates the upload, so a file that is refused early costs no call. */
  async #addPart(
    PartNumber: number,
    signal: AbortSignal | undefined,
    send: (input: UploadPartCommandInput) => Promise<CompletedPart>,
  ): Promise<void> {
    signal?.throwIfAborted()
    // Creating is never called off: without its answer, there would be no id to abort.
    this.#id ??= this.#create()
    const UploadId = await (signal ? unlessAborted(this.#id, signal) : this.#id)
    this.#unconfirmedParts++
    const part = await send({ ...this.#address, ...this.#encryption, UploadId, PartNumber })
    this.#unconfirmedParts--
    // An upload that declared an algorithm must repeat each part's checksum when it is completed.
    const checksum = `Checksum${this.destination.ChecksumAlgorithm}` as keyof CompletedPart
    this.#parts[PartNumber - 1] = { PartNumber, ETag: part.ETag, [checksum]: part[checksum] }
  }

  async #create(): Promise<string> {
    const command = new this.connection.sdk.CreateMultipartUploadCommand(this.destination)
    const { UploadId } = await call(this.connection, command)
    if (UploadId) return UploadId
    throw failure('NoUploadId', 'The endpoint gave no upload id. Is it an S3 server?')
  }

  #describe({ ETag, VersionId }: { ETag?: string; VersionId?: string }): S3Object {
    const { Bucket: bucket, Key: key } = this.#address
    return { bucket, key, etag: ETag || undefined, versionId: VersionId }
  }

  #refuseTaken(options?: ErrorOptions): never {
    throw failure('EEXIST', `Another object has the key ${quote(this.#address.Key)}`, options)
  }
}
