import { randomUUID } from 'node:crypto'
import { inspect } from 'node:util'
import type { CreateMultipartUploadCommandInput } from '@aws-sdk/client-s3'
import { quote } from '@bodycap/errors'
import type { IncomingFile } from '@bodycap/files'
import { anObject, rule } from '@bodycap/limits'
import { failure } from './failure'
import { attachment, encodeMetadata } from './metadata'

/** Settings of an object, as the SDK's `CreateMultipartUploadCommand` takes them. */
export type S3Params = Omit<CreateMultipartUploadCommandInput, 'Bucket' | 'Key'> & {
  /** Makes `overwrite: false` the default of `persist()`. */
  IfNoneMatch?: '*'
  /** Has `persist()` replace only an object with this ETag, where the server supports that. */
  IfMatch?: string
}

export interface Destination extends S3Params {
  Bucket: string
  Key: string
  Metadata: Record<string, string>
}

/** Metadata with a random value, which tells the objects of one file from all others. */
export const MARK = 'bodycap-id'
const LONGEST_KEY = 1024

export const someParams = rule(
  'an object without Bucket or Key',
  (value) => anObject.accepts(value) && !['Bucket', 'Key'].some((name) => name in Object(value)),
)

export const randomKey = ({ ext }: IncomingFile): string => `${randomUUID()}.${ext}`

/** Checks what the app's callbacks gave for a file, and fills in the rest. */
export function destinationOf(
  file: IncomingFile,
  bucket: string,
  key: string,
  params: S3Params = {},
): Destination {
  checkKey(key)
  if (!someParams.accepts(params)) {
    throw failure('InvalidParams', `params() must give ${someParams.expected}`)
  }
  return {
    ContentType: file.type,
    ContentDisposition: attachment(file.name),
    ...params,
    Bucket: bucket,
    Key: key,
    Metadata: encodeMetadata({ name: file.name, ...params.Metadata, [MARK]: randomUUID() }),
  }
}

export function checkKey(key: unknown): void {
  if (typeof key !== 'string' || key === '') {
    throw failure('InvalidKey', `A key must be a non-empty string, not ${inspect(key)}`)
  }
  if (Buffer.byteLength(key) > LONGEST_KEY) {
    throw failure('InvalidKey', `The key ${quote(key)} is over S3's ${LONGEST_KEY} bytes`)
  }
  // Proxies, browsers and sync tools resolve these, and so would reach another object.
  if (key.split('/').some((segment) => segment === '.' || segment === '..')) {
    throw failure('InvalidKey', `The key ${quote(key)} has a "." or ".." segment`)
  }
}
