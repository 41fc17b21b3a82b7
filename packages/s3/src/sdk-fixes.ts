import type { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import type { CompleteMultipartUploadCommand, UploadPartCommand } from '@aws-sdk/client-s3'

const CHECKSUM_HEADER = /^x-amz-(?:sdk-)?checksum-/i
const END_OF_RESULT = /Result\s*\/?>\s*$/

/**
 * The SDK adds a CRC32 to each part even if the upload declared none, and servers that lack such
 * checksums refuse the part. The signature's SHA-256 of the part guards its bytes on every server.
 */
export function omitDefaultChecksum(command: UploadPartCommand): void {
  command.middlewareStack.add(
    (next) => (args) => {
      const { headers } = args.request as { headers: Record<string, string> }
      for (const name of Object.keys(headers)) if (CHECKSUM_HEADER.test(name)) delete headers[name]
      return next(args)
    },
    // After the SDK has added it, and before the request is signed.
    { step: 'build', priority: 'low' },
  )
}

/**
 * S3 answers a slow call with 200 before it knows the outcome. The SDK sees an error there only if
 * the very last bytes are `</Error>`. Here, any body but a whole result is a failure.
 */
export function demandResult<Command extends { middlewareStack: object }>(command: Command) {
  const stack = command.middlewareStack as CompleteMultipartUploadCommand['middlewareStack']
  stack.add(
    (next) => async (args) => {
      const result = await next(args)
      const response = result.response as { statusCode: number; body: Readable | Buffer }
      if (response.statusCode !== 200) return result
      if (!(response.body instanceof Uint8Array)) response.body = await buffer(response.body)
      if (!END_OF_RESULT.test(Buffer.from(response.body).toString())) response.statusCode = 503
      return result
    },
    // Before the SDK reads the response.
    { step: 'deserialize', priority: 'low' },
  )
  return command
}
