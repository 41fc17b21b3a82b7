import type { S3Client } from '@aws-sdk/client-s3'
import type { IncomingFile, Store } from '@bodycap/files'
import {
  aFunction,
  aString,
  type Callback,
  checkOptions,
  type ExpressRequest,
  parsedLater,
  rule,
  type Size,
} from '@bodycap/limits'
import { LONGEST_TIMER } from '@bodycap/limits/internal'
import { destinationOf, randomKey, type S3Params, someParams } from './destination'
import { encodeMetadata } from './metadata'
import { MultipartUpload } from './multipart-upload'
import { parsePartSize } from './part-size'
import type { S3File } from './s3-file'
import { S3Upload } from './s3-upload'
import { loadSdk } from './sdk'

type PerFile<T, Subject> = Callback<[file: IncomingFile, req: Subject], T | PromiseLike<T>>

export interface S3Options<Subject = ExpressRequest> {
  /** Its region, credentials, endpoint and retries all apply. */
  client: S3Client
  bucket: string
  /** Names each object before it is stored, which spares a copy. Default: a UUID and the `ext`. */
  key?: PerFile<string, Subject>
  /** More settings for the objects, such as `Metadata`, `StorageClass` or `SSEKMSKeyId`. */
  params?: S3Params | PerFile<S3Params | undefined, Subject>
  /** The least size of a part, from 5 MiB (the default) to 1 GiB. A limit over 48 GiB raises it. */
  partSize?: Size
  /** How many parts of a file may be in memory, filling or on their way to S3. Default 2. */
  concurrency?: number
  /**
   * Milliseconds for one call to S3, with its retries. More is a 500 `storage.failed`.
   * Default 300,000; `false` turns it off.
   */
  timeout?: number | false
}

const isPositive = (value: unknown) => Number.isSafeInteger(value) && (value as number) > 0
const RULES = {
  client: rule('an S3Client', (value) => typeof (value as S3Client | null)?.send === 'function'),
  bucket: aString,
  key: aFunction,
  params: rule(
    `${someParams.expected}, or a function that gives one`,
    (value) => aFunction.accepts(value) || someParams.accepts(value),
  ),
  partSize: parsedLater,
  concurrency: rule('a whole number, 1 or more', isPositive),
  timeout: rule(
    `milliseconds from 1 to ${LONGEST_TIMER}, or false`,
    (value) => value === false || (isPositive(value) && (value as number) <= LONGEST_TIMER),
  ),
}

/** A `store` that streams each file to S3, with no local disk. */
export function s3<Subject = ExpressRequest>(options: S3Options<Subject>): Store<S3File, Subject> {
  const sdk = loadSdk()
  checkOptions(options, RULES, 's3()')
  for (const name of ['client', 'bucket'] as const) {
    if (options[name] === undefined) throw new TypeError(`s3() needs the option '${name}'`)
  }
  const { client, bucket, key = randomKey, params, concurrency = 2, timeout = 300_000 } = options
  const connection = { client, sdk, timeout }
  const pace = { partSize: parsePartSize(options.partSize), concurrency }
  // Metadata that no file could be stored with is a bad option.
  if (typeof params === 'object') encodeMetadata(params.Metadata ?? {})
  const paramsOf = typeof params === 'function' ? params : () => params

  return {
    async open(file, context) {
      const { req, signal } = context
      const destination = destinationOf(
        file,
        bucket,
        await key(file, req),
        await paramsOf(file, req),
      )
      signal.throwIfAborted()
      return new S3Upload(new MultipartUpload(connection, destination), pace, context)
    },
  }
}
