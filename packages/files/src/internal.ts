// For the other bodycap packages of the same version. Not part of the public API.
export {
  acceptOnly,
  anAccept,
  FILE_RULES,
  type FileOptions,
  type FileRule,
  kindMatcher,
} from './file-rule'
export { FileSink } from './file-sink'
export { recheckFile } from './recheck-file'
export { tempStore } from './temp/temp-store'
export { Uploads } from './uploads'
