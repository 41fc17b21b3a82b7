// What is the same on every framework comes as it is. The names listed below replace the rest.
export * from '@bodycap/body'
export * from '@bodycap/core'
export * from '@bodycap/fields'
export * from '@bodycap/form'
export type * from '@bodycap/limits'
export { fromEnv, Limits } from '@bodycap/limits'
export * from '@bodycap/multipart'
export * from '@bodycap/peek'
export { adapt, type KoaReader } from './adapt'
export type { KoaContext, KoaMiddleware } from './context'
export { body, form, params, query } from './form'
export { Data, parts, read } from './in-handler'
export { problemDetails } from './problem-details'
export {
  json,
  msgpack,
  multipart,
  peek,
  raw,
  reader,
  records,
  tempFile,
  text,
  urlencoded,
} from './readers'
export { configure, limits } from './settings'
export { when } from './when'
