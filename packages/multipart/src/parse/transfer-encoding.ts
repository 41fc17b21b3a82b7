import { after, type Sink } from '@bodycap/core/internal'
import { BodyError, quote } from '@bodycap/errors'
import type { PartHead } from './part-head'
import { broken } from './splitter'

/** Takes text with a byte a character, and keeps back what needs the next chunk to make sense. */
type Decoder = (text: string, isLast: boolean) => Buffer

const UNCHANGED = new Set(['', '7bit', '8bit', 'binary'])

/** Puts a decoder in front of `sink`, if the part has a `Content-Transfer-Encoding`. */
export function withTransferDecoding({ headers, field }: PartHead, sink: Sink): Sink {
  const encoding = headers['content-transfer-encoding']?.toLowerCase() ?? ''
  if (UNCHANGED.has(encoding)) return sink
  const fault = () => broken(`a part is not valid ${encoding}`, field)
  let decode: Decoder
  if (encoding === 'base64') decode = base64(fault)
  else if (encoding === 'quoted-printable') decode = quotedPrintable(fault)
  else {
    const message = `The Content-Transfer-Encoding ${quote(encoding)} is not supported`
    throw new BodyError('encoding.unsupported', message, { field })
  }
  const write = (bytes: Buffer) => (bytes.length > 0 ? sink.write(bytes) : undefined)
  return {
    write: (chunk) => write(decode(chunk.toString('latin1'), false)),
    end: () => after(write(decode('', true)), () => sink.end()),
  }
}

const NOT_BASE64 = /[^\w+/=-]/
const PADDED_GROUP = /^[^=]{2}(?:[^=]=|==|=?)$/

/** `Buffer.from` skips what it cannot read and stops at padding, so both are checked here. */
function base64(fault: () => Error): Decoder {
  let held = ''
  return (text, isLast) => {
    const all = held + text.replace(/[ \t\r\n]/g, '')
    const end = isLast ? all.length : all.length - (all.length % 4)
    held = all.slice(end)
    if (NOT_BASE64.test(all) || end % 4 === 1) throw fault()
    // Encoders that work block by block leave padding in the middle.
    const runs: Buffer[] = []
    for (let start = 0, stop = 0; start < end; start = stop) {
      const padding = all.indexOf('=', start)
      stop = padding < 0 || padding >= end ? end : padding - (padding % 4) + 4
      if (padding >= 0 && padding < end && !PADDED_GROUP.test(all.slice(stop - 4, stop))) {
        throw fault()
      }
      runs.push(Buffer.from(all.slice(start, stop), 'base64'))
    }
    return Buffer.concat(runs)
  }
}

const ESCAPE = /=(?:([\da-f]{2})|[ \t]{0,76}(?:\r?\n|$))?/gi
const UNFINISHED_ESCAPE = /^=(?:[\da-f]|[ \t]{0,76}\r?)$/i

function quotedPrintable(fault: () => Error): Decoder {
  let held = ''
  return (text, isLast) => {
    const all = held + text
    const last = all.lastIndexOf('=')
    held = !isLast && last >= 0 && UNFINISHED_ESCAPE.test(all.slice(last)) ? all.slice(last) : ''
    const ready = all.slice(0, all.length - held.length)
    const decoded = ready.replace(ESCAPE, (match, hex: string | undefined, at: number) => {
      if (hex) return String.fromCharCode(Number.parseInt(hex, 16))
      const isSoftBreak = match.endsWith('\n') || (isLast && at + match.length === ready.length)
      if (!isSoftBreak) throw fault()
      return ''
    })
    return Buffer.from(decoded, 'latin1')
  }
}
