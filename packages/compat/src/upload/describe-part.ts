import type { PartHead } from '@bodycap/multipart/internal'
import { type Charset, parseContentType, parseHeaderValue, percentDecode } from '@bodycap/text'
import { charsetOf, decodeLossy } from '../charsets'
import type { Options } from './options'

/** A part as multer sees it. */
export interface FormPart {
  /** Empty if it has none. */
  fieldname: string
  /** The length of the name before `%22` and the like are undone. */
  nameLength: number
  /** Empty for a text field, and for a file input that was left alone. */
  originalname: string
  isFile: boolean
  encoding: string
  mimetype: string
  charset: string | undefined
}

/** No text that was decoded from UTF-8 starts with a trailing surrogate. */
const UNDECODED = '\udc00'

/**
 * The parser reads headers as UTF-8 where it can, and otherwise in this, so their bytes can always
 * be had back. Many apps undo multer's Latin-1 themselves, and would garble a name read rightly.
 */
export const KEEP_BYTES: Charset = {
  name: 'bytes',
  decode: (bytes) => UNDECODED + bytes.toString('latin1'),
}

const asSent = (header = '') =>
  header.startsWith(UNDECODED) ? header.slice(1) : Buffer.from(header).toString('latin1')

const unescaped = (name: string) =>
  name.replaceAll('%22', '"').replace(/%0d/gi, '\r').replace(/%0a/gi, '\n')

/** Gives nothing for a part that is not `form-data`, which multer passes over. */
export function describePart({ headers }: PartHead, options: Options): FormPart | undefined {
  const { value, params } = parseHeaderValue(asSent(headers['content-disposition']))
  if (value !== 'form-data') return undefined
  const charset = charsetOf(options.defParamCharset || 'latin1') as Charset
  const param = (key: string) => decodeLossy(Buffer.from(params.get(key) ?? '', 'latin1'), charset)
  const name = param('name')
  const path = decodeExtended(params.get('filename*')) || param('filename')
  const type = parseContentType(asSent(headers['content-type']))
  const mimetype = /^[^\s/]+\/[^\s/]+$/.test(type.value) ? type.value : 'text/plain'
  return {
    fieldname: unescaped(name),
    nameLength: name.length,
    originalname: unescaped(options.preservePath ? path : lastSegment(path)),
    isFile: path !== '' || mimetype === 'application/octet-stream',
    encoding: asSent(headers['content-transfer-encoding']).toLowerCase() || '7bit',
    mimetype,
    charset: type.params.get('charset'),
  }
}

/** A value such as `utf-8''caf%C3%A9.txt`. */
function decodeExtended(value = ''): string {
  const [, label = '', encoded = value] = /^([^']*)'[^']*'(.*)$/s.exec(value) ?? []
  const charset = charsetOf(label || 'utf-8') ?? (charsetOf('latin1') as Charset)
  return decodeLossy(percentDecode(encoded), charset)
}

function lastSegment(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
  return name === '.' || name === '..' ? '' : name
}
