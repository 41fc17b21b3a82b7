import type { CompletedPart, UploadPartCommand, UploadPartCommandOutput } from '@aws-sdk/client-s3'

const CHECKSUM_HEADER = /^x-amz-(?:sdk-)?checksum-/i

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

/** An upload that declared an algorithm must repeat each part's checksum when it is completed. */
export function checksumOf(part: UploadPartCommandOutput, algorithm?: string): CompletedPart {
  const member = `Checksum${algorithm}` as keyof UploadPartCommandOutput
  return algorithm ? { [member]: part[member] } : {}
}
