import { inspect, types } from 'node:util'
import { checkOptions, rule } from '@bodycap/limits'
import { sniff } from '@bodycap/peek'
import { safeName } from '../safe-name'
import { Content } from './content'
import { defaultTempDir, InMemory } from './in-memory'
import { ReceivedFile, type TempFile } from './temp-file'

/** What a client would say of the file. As in an upload, its content has the last word. */
export interface TempFileInit {
  /** The file's `rawName`, which is made safe for its `name`. Default: none. */
  name?: string
  /** Its `declaredType`. Default: none. */
  type?: string
  /** Its form field. Default: empty, as for `tempFile()`. */
  field?: string
}

const anyString = rule('a string', (value) => typeof value === 'string')
const RULES = { name: anyString, type: anyString, field: anyString }

/** Makes a `TempFile` with no request, for a handler's unit test. It lasts until `discard()`. */
export function fromBytes(
  content: string | Uint8Array | ArrayBuffer,
  init: TempFileInit = {},
): TempFile {
  checkOptions(init, RULES, 'tempFile.from()')
  const bytes = copyOf(content)
  const { name: rawName = '', type: declaredType, field = '' } = init
  const { ext, type } = sniff(bytes, { name: rawName, type: declaredType })
  const info = { field, name: safeName(rawName, ext), rawName, ext, type, declaredType }
  const details = { ...info, size: bytes.length, complete: true, hash: undefined }
  const holder = new InMemory(bytes, defaultTempDir())
  return new ReceivedFile(details, new Content(bytes, holder, holder), bytes)
}

function copyOf(content: unknown): Buffer {
  if (typeof content === 'string' || types.isUint8Array(content)) return Buffer.from(content)
  if (types.isArrayBuffer(content)) return Buffer.from(new Uint8Array(content))
  throw new TypeError(`tempFile.from() takes a string or bytes, not ${inspect(content)}`)
}
