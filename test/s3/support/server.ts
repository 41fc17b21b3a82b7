// The S3 server that BODYCAP_S3_* names, as `.ci/with-s3` sets them.
import { randomUUID } from 'node:crypto'
import { S3 } from '@aws-sdk/client-s3'
import { eventually } from '../../support/client'
import { describeIf } from '../../support/tools'

const { env } = process
env.AWS_EC2_METADATA_DISABLED = 'true'
env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true'

export const endpoint = env.BODYCAP_S3_ENDPOINT
export const describeWithS3 = describeIf(endpoint, 'an S3 server at BODYCAP_S3_ENDPOINT')

export const clientSettings = {
  endpoint,
  forcePathStyle: true,
  region: env.BODYCAP_S3_REGION ?? 'us-east-1',
  credentials: {
    accessKeyId: env.BODYCAP_S3_ACCESS_KEY,
    secretAccessKey: env.BODYCAP_S3_SECRET_KEY,
  },
}

export const newClient = (settings) => new S3({ ...clientSettings, ...settings })

/** A new bucket for the enclosing tests, emptied after each and deleted after the last. */
export function useBucket() {
  const Bucket = `bodycap-test-${randomUUID()}`
  let client
  const ask = (name, input) => client[name]({ Bucket, ...input })
  const keys = async () => ((await ask('listObjectsV2')).Contents ?? []).map(({ Key }) => Key)
  const uploads = async () => (await ask('listMultipartUploads')).Uploads ?? []

  beforeAll(() => {
    client = newClient()
    return ask('createBucket')
  })
  afterEach(async () => {
    for (const Key of await keys()) await ask('deleteObject', { Key })
    for (const { Key, UploadId } of await uploads()) {
      await ask('abortMultipartUpload', { Key, UploadId })
    }
  })
  afterAll(() => ask('deleteBucket').finally(() => client.destroy()))

  return {
    name: Bucket,
    ask,
    keys,
    uploads,
    async get(Key) {
      const object = await ask('getObject', { Key })
      return { ...object, bytes: Buffer.from(await object.Body.transformToByteArray()) }
    },
    /** Waits until no upload is unfinished, and then expects just these objects. */
    async expectOnly(...expected) {
      await eventually(async () => expect(await uploads()).toEqual([]))
      expect((await keys()).sort()).toEqual(expected.sort())
    },
  }
}
