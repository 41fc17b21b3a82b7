import { s3 } from './s3'

describe('s3()', () => {
  const client = { send() {} }

  it.each([
    [{ client: undefined }, "needs the option 'client'"],
    [{ client: {} }, 'must be an S3Client'],
    [{ bucket: undefined }, "needs the option 'bucket'"],
    [{ Bucket: 'b' }, "has no option 'Bucket'"],
    [{ key: 'fixed' }, 'must be a function'],
    [{ params: { Key: 'k' } }, 'without Bucket or Key'],
    [{ params: { Metadata: { größe: '1' } } }, "a header's name"],
    [{ params: { Metadata: { size: 1 } } }, 'a string value'],
    [{ partSize: '4MiB' }, 'from 5 MiB to 1 GiB, not 4 MiB'],
    [{ partSize: '2GiB' }, 'from 5 MiB to 1 GiB'],
    [{ partSize: '10M' }, "a size such as '2MiB'"],
    [{ concurrency: 0 }, '1 or more'],
    [{ timeout: 2 ** 31 }, 'or false'],
  ])('throws at once for %j', (options, message) => {
    expect(() => s3({ client, bucket: 'b', ...options })).toThrow(message)
  })
})
