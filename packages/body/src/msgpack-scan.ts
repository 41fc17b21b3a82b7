import { isUtf8 } from 'node:buffer'
import { BodyError, malformed, tooDeep } from '@bodycap/errors'

type Holds = 'bytes' | 'text' | 'items' | 'pairs'
/** What follows a marker: a length in `width` bytes, or `extra` alone, counts what it `holds`. */
type Layout = readonly [holds: Holds, width: number, extra: number]

const sized = (holds: Holds, widths: number[], extra = 0) =>
  widths.map((width): Layout => [holds, width, extra])
const fixed = (...sizes: number[]) => sizes.map((size): Layout => ['bytes', 0, size])

const FIRST_LISTED = 0xc0
const LAYOUTS: readonly Layout[] = [
  ...fixed(0, 0, 0, 0), // nil, unused, false, true
  ...sized('bytes', [1, 2, 4]), // bin
  ...sized('bytes', [1, 2, 4], 1), // ext
  ...fixed(4, 8), // float
  ...fixed(1, 2, 4, 8, 1, 2, 4, 8), // uint, int
  ...fixed(2, 3, 5, 9, 17), // fixext
  ...sized('text', [1, 2, 4]),
  ...sized('items', [2, 4]),
  ...sized('pairs', [2, 4]),
]

function layoutOf(marker: number): Layout {
  if (marker < 0x80 || marker >= 0xe0) return ['bytes', 0, 0]
  if (marker < 0x90) return ['pairs', 0, marker - 0x80]
  if (marker < 0xa0) return ['items', 0, marker - 0x90]
  return LAYOUTS[marker - FIRST_LISTED] ?? ['text', 0, marker - 0xa0]
}

/**
 * Checks what the decoder takes on trust: it allocates whatever length an array declares, nests
 * without end, and garbles text that is not UTF-8. Gives the offset of each text.
 */
export function scanMsgpack(
  bytes: Buffer,
  maxDepth: number,
  what: string,
  field?: string,
): number[] {
  const broken = (reason: string) =>
    malformed(`${what} is not valid MessagePack: ${reason}`, { field })
  /** How many values each open container still lacks. */
  const open = [1]
  const texts: number[] = []
  let at = 0
  while (open.length > 0) {
    const lacking = open.pop() as number
    if (lacking === 0) continue
    open.push(lacking - 1)
    const [holds, width, extra] = layoutOf(bytes[at] ?? 0)
    const start = at + 1 + width
    if (start > bytes.length) throw broken('it ends early')
    const length = extra + (width && bytes.readUIntBE(at + 1, width))
    if (start + length > bytes.length) throw broken('it ends early')
    at = start
    if (holds === 'items' || holds === 'pairs') {
      if (open.length > maxDepth) throw tooDeep(maxDepth, field)
      open.push(holds === 'pairs' ? 2 * length : length)
      continue
    }
    at += length
    if (holds !== 'text') continue
    texts.push(start)
    if (!isUtf8(bytes.subarray(start, at))) {
      const message = `${what} has text that is not valid utf-8, at byte ${start}`
      throw new BodyError('charset.invalid', message, { field })
    }
  }
  if (at < bytes.length) throw broken(`it goes on after its value, at byte ${at}`)
  return texts
}
