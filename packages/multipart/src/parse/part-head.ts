import { type Charset, decodeHeaderText, parseHeaderValue, textParam } from '@bodycap/text'
import { broken } from './splitter'

/** What a part says of itself. */
export interface PartHead {
  /** The `name` of its `Content-Disposition`. */
  field: string | undefined
  /** Its file name, decoded. Only a file has one, though it may be empty. */
  rawName: string | undefined
  /** Its `Content-Type`, as sent. */
  declaredType: string | undefined
  /** Those of its headers that say how to read it, by lower-case name. */
  headers: Readonly<Record<string, string>>
  /** All its headers as they were sent, a byte a character. */
  source?: string
}

const FOLD = /\r\n(?=[ \t])/g
const PADDING = /^[ \t]*(?:\r\n|$)/
const BROKEN_LINE = /\r(?!\n(?!__proto__[ \t]*:)[\w!#$%&'*+.^`|~-]+[ \t]*:)|(?<!\r)\n/i
const ANY_HEADER = /\n([^ \t:]+)[ \t]*:[ \t]*([^\r]*)/g
const DECIDING_HEADER = /\n(content-(?:disposition|type|transfer-encoding))[ \t]*:[ \t]*([^\r]*)/gi

// Printable ASCII, without the characters that start an escape: " % ? and the backslash.
const PLAIN = '[ !#$&->@-[\\]-~]*'
const USUAL_HEAD = new RegExp(
  `^\r\nContent-Disposition: (form-data; name="(${PLAIN})"(?:; filename="(${PLAIN})")?)` +
    '(?:\r\nContent-Type: ([!-~]+))?$',
)

/** Parses what lies between a delimiter and the blank line. It holds a byte a character. */
export function parsePartHead(head: string, formCharset?: Charset): PartHead {
  // Nearly every part is spelled as browsers spell it, and one match then does all the work.
  const usual = USUAL_HEAD.exec(head)
  if (!usual) return parseAnyHead(head, formCharset)
  const headers: Record<string, string> = { 'content-disposition': usual[1] as string }
  const declaredType = usual[4]
  if (declaredType) headers['content-type'] = declaredType
  return { field: usual[2], rawName: usual[3], declaredType, headers, source: head }
}

/** Other headers are only checked: a client can send thousands, and few readers want any. */
export function parseAnyHead(head: string, formCharset?: Charset): PartHead {
  const lines = head.replace(FOLD, '')
  if (!PADDING.test(lines)) {
    throw broken('a delimiter is not followed by CRLF, or the boundary occurs inside a part')
  }
  if (BROKEN_LINE.test(lines)) throw broken('a part has a broken header line')
  const sent: Record<string, string> = {}
  const headers: Record<string, string> = {}
  for (const [, anyCase = '', padded = ''] of lines.matchAll(DECIDING_HEADER)) {
    const name = anyCase.toLowerCase()
    const bytes = withoutFinalBlanks(padded)
    sent[name] ??= bytes
    if (sent[name] !== bytes) throw broken(`a part has two ${name} headers that differ`)
    headers[name] ??= decodeHeaderText(bytes, formCharset)
  }
  const { params, fault } = parseHeaderValue(sent['content-disposition'] ?? '')
  if (fault) throw broken(`in the Content-Disposition of a part, ${fault}`)
  return {
    field: textParam(params, 'name', formCharset),
    rawName: textParam(params, 'filename', formCharset),
    declaredType: headers['content-type'],
    headers,
    source: head,
  }
}

/** Every header of a part, by lower-case name. The values of a repeated one are joined. */
export function allHeaders(part: PartHead, formCharset?: Charset): Record<string, string> {
  const { source = '', headers: deciding } = part
  const others = source.replace(FOLD, '').replace(DECIDING_HEADER, '')
  const headers = { ...deciding }
  for (const [, anyCase = '', padded = ''] of decodeHeaderText(others, formCharset).matchAll(
    ANY_HEADER,
  )) {
    const name = anyCase.toLowerCase()
    const value = padded.trimEnd()
    headers[name] = Object.hasOwn(headers, name) ? `${headers[name]}, ${value}` : value
  }
  return headers
}

// Not `trimEnd()`: it would take the last byte off UTF-8 text that is held as Latin-1.
function withoutFinalBlanks(bytes: string): string {
  let end = bytes.length
  while (bytes[end - 1] === ' ' || bytes[end - 1] === '\t') end--
  return bytes.slice(0, end)
}
