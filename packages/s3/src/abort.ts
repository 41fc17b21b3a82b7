import { setTimeout as sleep } from 'node:timers/promises'
import type { AbortMultipartUploadCommandInput, S3ServiceException } from '@aws-sdk/client-s3'
import { type Connection, call } from './connection'

/** The outage that failed an upload may fail its abort too, so that is tried again after these. */
const PAUSES_MS = [1000, 4000, 15_000]

/** A part that was cut off may still land after an abort, so S3 then asks for a second one. */
export async function abortUpload(
  connection: Connection,
  input: AbortMultipartUploadCommandInput,
  wasPartCutOff: boolean,
): Promise<void> {
  await abortOnce(connection, input)
  if (!wasPartCutOff) return
  await sleep(PAUSES_MS[0])
  await abortOnce(connection, input)
}

async function abortOnce(connection: Connection, input: AbortMultipartUploadCommandInput) {
  for (const pause of [...PAUSES_MS, undefined]) {
    try {
      await call(connection, new connection.sdk.AbortMultipartUploadCommand(input))
      return
    } catch (error) {
      const status = (error as Partial<S3ServiceException>).$metadata?.httpStatusCode
      if (status === 404) return
      if (status === 403 || pause === undefined) throw error
      await sleep(pause)
    }
  }
}
