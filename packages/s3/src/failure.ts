import type { S3ServiceException } from '@aws-sdk/client-s3'

/** The cause of a `storage.failed`, whose own message shows only the `code`. */
export function failure(code: string, message: string, options?: ErrorOptions): Error {
  return Object.assign(new Error(message, options), { code })
}

export const statusOf = (error: unknown): number | undefined =>
  (error as Partial<S3ServiceException>).$metadata?.httpStatusCode
