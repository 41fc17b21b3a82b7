import { S3 } from '@aws-sdk/client-s3'

function setting(name: string): string {
  const value = process.env[`BODYCAP_S3_${name}`]
  if (value) return value
  throw new Error(`Set BODYCAP_S3_${name}, or run this as: .ci/with-s3 pnpm bench:s3`)
}

export function newClient(): S3 {
  process.env.AWS_EC2_METADATA_DISABLED = 'true'
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true'
  return new S3({
    endpoint: setting('ENDPOINT'),
    forcePathStyle: true,
    region: process.env.BODYCAP_S3_REGION ?? 'us-east-1',
    credentials: { accessKeyId: setting('ACCESS_KEY'), secretAccessKey: setting('SECRET_KEY') },
  })
}
