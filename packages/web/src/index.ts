export type * from '@bodycap/body'
export type * from '@bodycap/core'
export { BodyError, Budget, Data, DataStream, FORWARD, read } from '@bodycap/core'
export type * from '@bodycap/fields'
export type * from '@bodycap/form'
export { Uri, UriError, Uuid } from '@bodycap/form'
export type * from '@bodycap/limits'
export { fromEnv, Limits } from '@bodycap/limits'
export type * from '@bodycap/multipart'
export { TempFile } from '@bodycap/multipart'
export { sniff } from '@bodycap/peek'
export {
  body,
  form,
  json,
  msgpack,
  multipart,
  parts,
  peek,
  raw,
  reader,
  records,
  tempFile,
  text,
  urlencoded,
} from './readers'
export { type WithBodyOptions, withBody } from './with-body'
