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
  /** By lower-case name. */
  headers: Readonly<Record<string, string>>
}

const HEADER_LINE = /^([\w!#$%&'*+.^`|~-]+)[ \t]*:[ \t]*(?![ \t])([^\r\n]*)$/
const FOLD = /\r\n(?=[ \t])/g
const PADDING = /^[ \t]*$/
const ALLOWED_ONCE = new Set(['content-disposition', 'content-type', 'content-transfer-encoding'])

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
  return { field: usual[2], rawName: usual[3], declaredType, headers }
}

export function parseAnyHead(head: string, formCharset?: Charset): PartHead {
  const [afterDelimiter = '', ...lines] = head.replace(FOLD, '').split('\r\n')
  if (!PADDING.test(afterDelimiter)) {
    throw broken('a delimiter is not followed by CRLF, or the boundary occurs inside a part')
  }
  const headers: Record<string, string> = {}
  let disposition: string | undefined
  for (const line of lines) {
    const match = HEADER_LINE.exec(line)
    const name = match?.[1]?.toLowerCase()
    if (!name || name === '__proto__') throw broken('a part has a broken header line')
    const bytes = match?.[2] ?? ''
    const value = decodeHeaderText(bytes, formCharset).trimEnd()
    if (name === 'content-disposition') disposition = bytes
    if (!Object.hasOwn(headers, name)) headers[name] = value
    else if (!ALLOWED_ONCE.has(name)) headers[name] += `, ${value}`
    else if (headers[name] !== value) throw broken(`a part has two ${name} headers that differ`)
  }
  const { params, fault } = parseHeaderValue(disposition ?? '')
  if (fault) throw broken(`in the Content-Disposition of a part, ${fault}`)
  return {
    field: textParam(params, 'name', formCharset),
    rawName: textParam(params, 'filename', formCharset),
    declaredType: headers['content-type'],
    headers,
  }
}
