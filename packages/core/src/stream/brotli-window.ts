// A brotli stream names its own window (RFC 7932, section 9), and its decoder may fill all of that
// before it gives a byte.

/** The most that a decoder can come to hold for the stream that starts with `head`. */
export function brotliWindow(head: Buffer): number {
  let at = 0
  const bits = (count: number): number => {
    let value = 0
    for (let bit = 0; bit < count; bit++, at++) {
      value += (((head[at >> 3] ?? 0) >> (at & 7)) & 1) * 2 ** bit
    }
    return value
  }

  function windowBits(): number {
    if (!bits(1)) return 16
    const large = bits(3)
    if (large) return 17 + large
    const small = bits(3)
    return small ? 8 + small : 17
  }

  /** Known for a short body, which is one last block, or a stored one and an empty last one. */
  function contentSize(mayBeStored: boolean): number {
    const isLast = bits(1)
    if (isLast && bits(1)) return 0
    const nibbles = 4 + bits(2)
    const size = bits(4 * nibbles) + 1
    if (at > 8 * head.length || nibbles === 7) return Number.POSITIVE_INFINITY
    if (isLast) return size
    if (!mayBeStored || !bits(1)) return Number.POSITIVE_INFINITY
    at = 8 * (Math.ceil(at / 8) + size)
    return size + contentSize(false)
  }

  return Math.min(2 ** windowBits(), 2 ** Math.ceil(Math.log2(contentSize(true))))
}
