import {
  type Charset,
  declaredCharset,
  decodeBytes,
  decodeDocument,
  parseContentType,
} from '@bodycap/text'
import type { PartHead } from '../parse/part-head'

/** Decodes a text field by its own charset, or else by the form's. */
export function decodeField(
  { field, declaredType }: Pick<PartHead, 'field' | 'declaredType'>,
  bytes: Buffer,
  formCharset: Charset,
  options: { lossy?: boolean },
): string {
  const own = declaredType ? declaredCharset(parseContentType(declaredType), field) : undefined
  const charset = own ?? formCharset
  // In a field, U+FEFF is a character that someone typed, unless the charset needs it as a mark.
  const needsMark = charset.name.startsWith('utf-16') || charset.name.startsWith('utf-32')
  if (needsMark) return decodeDocument(bytes, charset, options, field)
  return decodeBytes(bytes, charset, options, field)
}
