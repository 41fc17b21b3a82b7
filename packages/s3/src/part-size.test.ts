import { parsePartSize, sizeOfPart } from './part-size'

const MiB = 2 ** 20
const allParts = (firstSize) =>
  Array.from({ length: 10_000 }, (_, index) => sizeOfPart(index + 1, parsePartSize(firstSize)))

describe('part sizes', () => {
  it('stay the same for 1,000 parts, then double every 500', () => {
    const sizes = [1, 1000, 1001, 1500, 1501].map((number) => sizeOfPart(number, 5 * MiB) / MiB)
    expect(sizes).toEqual([5, 5, 10, 10, 20])
  })

  it.each([undefined, '64MiB', '1GiB'])('from %s hold over 5 TiB within the rules', (firstSize) => {
    const sizes = allParts(firstSize)
    expect(sizes.reduce((sum, size) => sum + size)).toBeGreaterThan(5 * 2 ** 40)
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(5 * MiB)
    expect(Math.max(...sizes)).toBe(1024 * MiB)
  })

  it('end at part 10,000', () => {
    expect(() => sizeOfPart(10_001, 5 * MiB)).toThrow("does not fit S3's 10000 parts")
  })
})
