// Node 22, and 24 up to 24.16 at least, give what they could decode of cut-off zstd data, and no
// error. The headers (RFC 8878, section 3.1) tell where a frame ends, and how large its window is.

type Field = 'magic' | 'skippedSize' | 'descriptor' | 'window' | 'contentSize' | 'blockHeader'
/** Bytes to skip, then the field that follows and its size. */
type Step = [skipped: number, field: Field, size: number]

const RUN_BLOCK = 1
const CHECKSUM_SIZE = 4
const isSkippable = (magic: number) => magic >>> 4 === 0x184d2a5

/** Follows the frames of zstd data. Whether they are valid is for the decoder to say. */
export class ZstdFrames {
  /** The largest window that a frame has asked for. */
  window = 0
  #field: Field = 'magic'
  #size = 4
  #value = 0
  #bytesOfValue = 0
  #toSkip = 0
  #descriptor = 0

  get isMidFrame(): boolean {
    return this.#field !== 'magic' || this.#bytesOfValue > 0 || this.#toSkip > 0
  }

  add(chunk: Buffer): void {
    let at = this.#toSkip
    while (at < chunk.length) {
      this.#value += (chunk[at++] as number) * 256 ** this.#bytesOfValue++
      if (this.#bytesOfValue < this.#size) continue
      const [skipped, field, size] = this.#after(this.#value)
      at += skipped
      this.#field = field
      this.#size = size
      this.#value = 0
      this.#bytesOfValue = 0
    }
    this.#toSkip = at - chunk.length
  }

  #after(value: number): Step {
    if (this.#field === 'descriptor') this.#descriptor = value
    const dictionarySize = [0, 1, 2, 4][this.#descriptor & 0b11] as number
    const contentSize = [0, 2, 4, 8][this.#descriptor >>> 6] as number
    switch (this.#field) {
      case 'magic':
        return isSkippable(value) ? [0, 'skippedSize', 4] : [0, 'descriptor', 1]
      case 'skippedSize':
        return [value, 'magic', 4]
      case 'descriptor':
        // A single segment is its own window.
        return value & 0b10_0000
          ? [dictionarySize, 'contentSize', contentSize || 1]
          : [0, 'window', 1]
      case 'window':
        this.window = Math.max(this.window, 2 ** (10 + (value >>> 3)) * (1 + (value & 0b111) / 8))
        return [dictionarySize + contentSize, 'blockHeader', 3]
      case 'contentSize':
        this.window = Math.max(this.window, contentSize === 2 ? value + 256 : value)
        return [0, 'blockHeader', 3]
      case 'blockHeader': {
        const size = ((value >>> 1) & 0b11) === RUN_BLOCK ? 1 : value >>> 3
        if ((value & 1) === 0) return [size, 'blockHeader', 3]
        return [size + (this.#descriptor & 0b100 ? CHECKSUM_SIZE : 0), 'magic', 4]
      }
    }
  }
}
