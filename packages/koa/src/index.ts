export type {
  JsonOptions,
  MsgpackOptions,
  RawOptions,
  TextOptions,
  UrlencodedOptions,
} from '@bodycap/body'
export {
  BodyError,
  type BodyErrorType,
  Budget,
  type Capped,
  DataStream,
  deferContinue,
  FORWARD,
  type Issue,
} from '@bodycap/core'
export type { FormTree, FormValue } from '@bodycap/fields'
export {
  type Contextual,
  type FormContext,
  type FormOptions,
  type QueryOptions,
  type SchemaOptions,
  Uri,
  UriError,
  type UriKind,
  Uuid,
  type UuidVariant,
  type WithTempFiles,
} from '@bodycap/form'
export { fromEnv, Limits, type Settings, type Size } from '@bodycap/limits'
export {
  type Form,
  type MultipartOptions,
  type Part,
  type Store,
  TempFile,
  type TempFileOptions,
} from '@bodycap/multipart'
export { type Peeked, sniff } from '@bodycap/peek'
export { adapt, type KoaReader } from './adapt'
export type { KoaContext, KoaMiddleware } from './context'
export { form, params, query } from './form'
export { Data, parts, read } from './in-handler'
export { problemDetails } from './problem-details'
export {
  json,
  msgpack,
  multipart,
  peek,
  raw,
  reader,
  tempFile,
  text,
  urlencoded,
} from './readers'
export { configure, limits } from './settings'
export { when } from './when'
