import type { CompletedPart } from '@aws-sdk/client-s3'
import { abortUpload } from './abort'
import { checksumOf, omitDefaultChecksum } from './checksums'
import { type Connection, call, unlessAborted } from './connection'
import { type Destination, MARK } from './destination'
import { failure } from './failure'

/** An object that `persist()` made. */
export interface S3Object {
  bucket: string
  key: string
  /** Not the MD5 of the content. Some servers, such as Ceph 16, give none. */
  etag: string | undefined
  /** Set in a bucket with versioning. */
  versionId: string | undefined
}

/** S3's side of one file. Even the smallest goes in parts, as those stay unseen until completed. */
export class MultipartUpload {
  readonly #connection: Connection
  /** What every call names. */
  readonly #address
  /** What every call that touches the content repeats. */
  readonly #encryption
  readonly #parts: CompletedPart[] = []
  #unconfirmedParts = 0
  #id: Promise<string> | undefined

  constructor(
    connection: Connection,
    readonly destination: Destination,
  ) {
    const { Bucket, Key, ExpectedBucketOwner, RequestPayer } = destination
    const { SSECustomerAlgorithm, SSECustomerKey, SSECustomerKeyMD5 } = destination
    this.#connection = connection
    this.#address = { Bucket, Key, ExpectedBucketOwner, RequestPayer }
    this.#encryption = { SSECustomerAlgorithm, SSECustomerKey, SSECustomerKeyMD5 }
  }

  /** The first part creates the upload, so a file that is refused early costs no call. */
  async sendPart(PartNumber: number, Body: Buffer, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted()
    // Creating is never called off: without its answer, there would be no id to abort.
    this.#id ??= this.#create()
    const UploadId = await unlessAborted(this.#id, signal)
    const { ChecksumAlgorithm } = this.destination
    const input = { ...this.#address, ...this.#encryption, UploadId, ChecksumAlgorithm }
    const command = new this.#connection.sdk.UploadPartCommand({ ...input, PartNumber, Body })
    if (!ChecksumAlgorithm) omitDefaultChecksum(command)
    this.#unconfirmedParts++
    const part = await call(this.#connection, command, signal)
    this.#unconfirmedParts--
    const checksum = checksumOf(part, ChecksumAlgorithm)
    this.#parts[PartNumber - 1] = { PartNumber, ETag: part.ETag, ...checksum }
  }

  async complete(): Promise<S3Object> {
    const command = new this.#connection.sdk.CompleteMultipartUploadCommand({
      ...this.#address,
      ...this.#encryption,
      UploadId: await this.#id,
      ChecksumType: this.destination.ChecksumType,
      MultipartUpload: { Parts: this.#parts },
    })
    const { ETag, VersionId } = await call(this.#connection, command).catch(async (error) => {
      // If only the answer was lost, the object is there, and a retry finds no upload to complete.
      const object = await this.#findObject()
      if (!object) throw error
      return object
    })
    return {
      bucket: this.#address.Bucket,
      key: this.#address.Key,
      etag: ETag || undefined,
      versionId: VersionId,
    }
  }

  async abort(): Promise<void> {
    const UploadId = await this.#id?.catch(() => undefined)
    const input = { ...this.#address, UploadId }
    if (UploadId) await abortUpload(this.#connection, input, this.#unconfirmedParts > 0)
  }

  async #create(): Promise<string> {
    const command = new this.#connection.sdk.CreateMultipartUploadCommand(this.destination)
    const { UploadId } = await call(this.#connection, command)
    if (!UploadId)
      throw failure('NoUploadId', 'The endpoint gave no upload id. Is it an S3 server?')
    return UploadId
  }

  async #findObject() {
    const input = { ...this.#address, ...this.#encryption }
    const command = new this.#connection.sdk.HeadObjectCommand(input)
    const object = await call(this.#connection, command).catch(() => undefined)
    return object?.Metadata?.[MARK] === this.destination.Metadata[MARK] ? object : undefined
  }
}
