export type { Accept } from './file-rule'
export type { FileHooks, FileTransform } from './hooks'
export type { KeepOptions } from './lifetime'
export type {
  FileDetails,
  FileInfo,
  IncomingFile,
  Reservation,
  Store,
  StoreContext,
  Upload,
} from './store'
export type { TempFileInit } from './temp/from-bytes'
export { type PersistOptions, TempFile } from './temp/temp-file'
export { type TempFileOptions, tempFile } from './temp-file-reader'
