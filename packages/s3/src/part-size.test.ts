import { parsePartSize, sizeOfPart } from './part-size'

const MiB = 2 ** 20
const allParts = (firstSize, limit = Number.MAX_SAFE_INTEGER) =>
  Array.from({ length: 10_000 }, (_, index) =>
    sizeOfPart(index + 1, parsePartSize(firstSize), limit),
  )

describe('part sizes', () => {
  it.each([
    [undefined, MiB, 5 * MiB],
    [undefined, 50_000 * MiB, 5 * MiB],
    [undefined, 50_000 * MiB + 1, 5 * MiB + 1],
    [undefined, 2 ** 40, 109_951_163],
    ['1GiB', 9 * 2 ** 40, 1024 * MiB],
  ])('from %s are equal under a limit of %d', (firstSize, limit, size) => {
    expect(new Set(allParts(firstSize, limit))).toEqual(new Set([size]))
    expect(size * 10_000).toBeGreaterThanOrEqual(limit)
  })

  it('under a vast limit stay the same for 1,000 parts, then double every 500', () => {
    const sizes = [1, 1000, 1001, 1500, 1501].map((number) => allParts()[number - 1] / MiB)
    expect(sizes).toEqual([5, 5, 10, 10, 20])
  })

  it.each([undefined, '64MiB', '1GiB'])('from %s hold over 5 TiB within the rules', (firstSize) => {
    const sizes = allParts(firstSize)
    expect(sizes.reduce((sum, size) => sum + size)).toBeGreaterThan(5 * 2 ** 40)
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(5 * MiB)
    expect(Math.max(...sizes)).toBe(1024 * MiB)
  })

  it('end at part 10,000', () => {
    expect(() => sizeOfPart(10_001, 5 * MiB, MiB)).toThrow("does not fit S3's 10000 parts")
  })
})
