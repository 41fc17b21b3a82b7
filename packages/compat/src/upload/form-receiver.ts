import { ByteList, DROP, type Sink } from '@bodycap/core/internal'
import type { PartHead, PartReceiver } from '@bodycap/multipart/internal'
import { charsetNamed } from '@bodycap/text'
import { charsetOf, decodeLossy } from '../charsets'
import { describePart, type FormPart, KEEP_BYTES } from './describe-part'
import { MulterError } from './errors'
import { addField, pathOf } from './field-tree'
import { filteredSink } from './file-sink'
import type { Intake } from './intake'

/** Sends text to `req.body` as it arrives, and files through the filter to the engine. */
export function formReceiver(intake: Intake): PartReceiver {
  const { options, quota, signal } = intake
  return {
    charset: KEEP_BYTES,
    open(head) {
      signal.throwIfAborted()
      quota.countPart()
      const part = describePart(head, options)
      leaveEncoded(head)
      if (!part) return DROP
      quota.count(part.isFile ? 'files' : 'fields')
      if (!part.fieldname) throw new MulterError('MISSING_FIELD_NAME')
      if (part.isFile && !part.originalname) return DROP
      quota.checkNameLength(part)
      return part.isFile ? filteredSink(part, intake) : fieldSink(part, intake)
    },
  }
}

/** Apps decode base64 parts themselves, going by `file.encoding`, so the parser must not. */
function leaveEncoded({ headers }: PartHead): void {
  Reflect.deleteProperty(headers, 'content-transfer-encoding')
}

function fieldSink(part: FormPart, { req, data, options, quota }: Intake): Sink {
  const { fieldname } = part
  const path = pathOf(fieldname)
  quota.checkNesting(fieldname, path)
  const label = part.charset || options.defCharset || 'utf-8'
  const charset = charsetOf(label) ?? charsetNamed(label, fieldname)
  const meter = quota.fieldMeter(fieldname)
  const bytes = new ByteList()
  data.memory.take(fieldname.length)
  return {
    write(chunk) {
      meter(chunk)
      data.memory.take(chunk.length)
      bytes.push(chunk)
    },
    end() {
      const value = decodeLossy(bytes.take(), charset)
      try {
        addField(req.body, path, value)
      } catch {
        // An index at the very end of what an array can hold leaves no room to append.
        throw new MulterError('INVALID_FIELD_NAME', fieldname)
      }
    },
  }
}
