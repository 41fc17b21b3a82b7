// Node 22, and 24 up to 24.16 at least, give what they could decode of cut-off zstd data, and no
// error. The headers (RFC 8878, section 3.1) tell where a frame ends.

const FIELD_SIZES = { magic: 4, skippedSize: 4, descriptor: 1, blockHeader: 3 }
type Field = keyof typeof FIELD_SIZES

const RUN_BLOCK = 1
const CHECKSUM_SIZE = 4
const isSkippable = (magic: number) => magic >>> 4 === 0x184d2a5

function sizeOfHeaderAfter(descriptor: number): number {
  const isSingleSegment = (descriptor & 0b10_0000) !== 0
  const window = isSingleSegment ? 0 : 1
  const dictionary = [0, 1, 2, 4][descriptor & 0b11] as number
  const contentSize = [isSingleSegment ? 1 : 0, 2, 4, 8][descriptor >>> 6] as number
  return window + dictionary + contentSize
}

/** Follows the frames of zstd data. Whether they are valid is for the decoder to say. */
export class ZstdFrames {
  #field: Field = 'magic'
  #value = 0
  #bytesOfValue = 0
  #toSkip = 0
  #hasChecksum = false

  get isMidFrame(): boolean {
    return this.#field !== 'magic' || this.#bytesOfValue > 0 || this.#toSkip > 0
  }

  add(chunk: Buffer): void {
    let at = this.#toSkip
    while (at < chunk.length) {
      this.#value += (chunk[at++] as number) * 256 ** this.#bytesOfValue++
      if (this.#bytesOfValue < FIELD_SIZES[this.#field]) continue
      const [skipped, next] = this.#after(this.#value)
      at += skipped
      this.#field = next
      this.#value = 0
      this.#bytesOfValue = 0
    }
    this.#toSkip = at - chunk.length
  }

  #after(value: number): [skipped: number, next: Field] {
    switch (this.#field) {
      case 'magic':
        return [0, isSkippable(value) ? 'skippedSize' : 'descriptor']
      case 'skippedSize':
        return [value, 'magic']
      case 'descriptor':
        this.#hasChecksum = (value & 0b100) !== 0
        return [sizeOfHeaderAfter(value), 'blockHeader']
      case 'blockHeader': {
        const size = ((value >>> 1) & 0b11) === RUN_BLOCK ? 1 : value >>> 3
        const isLast = (value & 1) === 1
        if (!isLast) return [size, 'blockHeader']
        return [size + (this.#hasChecksum ? CHECKSUM_SIZE : 0), 'magic']
      }
    }
  }
}
