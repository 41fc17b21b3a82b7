export { findCharset } from './charsets'
export {
  byteOrderMark,
  CHARSET_RULES,
  type CharsetOptions,
  charsetNamed,
  declaredCharset,
  decodeBytes,
  decodeDocument,
  fallbackCharset,
} from './decode'
export { type Charset, UTF_8 } from './decoders'
export { decodeHeaderText, textParam } from './header-text'
export { type HeaderValue, parseHeaderValue } from './header-value'
export { fullPattern, parseContentType, typeMatcher } from './media-type'
export { percentDecode } from './percent'
