import type { Sink } from '@bodycap/core/internal'
import { BodyError, quote } from '@bodycap/errors'
import type { PartHead } from './part-head'
import { broken } from './splitter'
import { Base64, type Decoder, INVALID, QuotedPrintable } from './transfer-decoders'

const DECODERS = new Map<string, new () => Decoder>([
  ['base64', Base64],
  ['quoted-printable', QuotedPrintable],
])
const UNCHANGED = new Set(['', '7bit', '8bit', 'binary'])

/** Puts a decoder in front of `sink`, if the part has a `Content-Transfer-Encoding`. */
export function withTransferDecoding({ headers, field }: PartHead, sink: Sink): Sink {
  const encoding = headers['content-transfer-encoding']?.toLowerCase() ?? ''
  if (UNCHANGED.has(encoding)) return sink
  const Decoder = DECODERS.get(encoding)
  if (!Decoder) {
    const message = `The Content-Transfer-Encoding ${quote(encoding)} is not supported`
    throw new BodyError('encoding.unsupported', message, { field })
  }
  const decoder = new Decoder()
  const fault = () => broken(`a part is not valid ${encoding}`, field)
  return {
    write(chunk) {
      const output = Buffer.allocUnsafe(chunk.length)
      const length = decoder.decode(chunk, output)
      if (length === INVALID) throw fault()
      if (length === 0) return
      // A sink may keep the bytes, and a few of them must not keep a large buffer alive.
      const bytes = output.subarray(0, length)
      return sink.write(length < output.length / 2 ? Buffer.from(bytes) : bytes)
    },
    end() {
      if (!decoder.mayEnd) throw fault()
      return sink.end()
    },
  }
}
