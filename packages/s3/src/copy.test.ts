import { copy } from './copy'

const GiB = 2 ** 30

it.each([5 * GiB + 1, 3000 * GiB + 7])(
  'copies %d bytes in equal parts that S3 allows',
  async (size) => {
    const parts = []
    const target = {
      async copyPart(number, _source, range) {
        parts[number - 1] = range.match(/\d+/g).map(Number)
      },
      complete: async () => 'object',
    }
    expect(await copy({ versionId: 'v' }, size, target, true)).toBe('object')
    const partSize = parts[0][1] + 1
    const expected = Array.from({ length: Math.ceil(size / partSize) }, (_, index) => [
      index * partSize,
      Math.min((index + 1) * partSize, size) - 1,
    ])
    expect(parts).toEqual(expected)
    expect(parts.length).toBeLessThanOrEqual(10_000)
    expect(partSize).toBeLessThanOrEqual(5 * GiB)
  },
)
