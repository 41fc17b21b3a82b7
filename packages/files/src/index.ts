export type { Accept } from './file-rule'
export type { FileDetails, FileInfo, Reservation, Store, StoreContext, Upload } from './store'
export { type PersistOptions, TempFile } from './temp/temp-file'
export { type TempFileOptions, tempFile } from './temp-file-reader'
