// For the other bodycap packages of the same version. Not part of the public API.
export {
  acceptOnly,
  anAccept,
  FILE_RULES,
  type FileOptions,
  type FileRule,
  kindMatcher,
  limitOfKind,
} from './file-rule'
export { FileSink, type StoredFile } from './file-sink'
export { fileAsPart, foreignFiles } from './foreign-files'
export { HOOK_RULES, isWanted, withFields } from './hooks'
export { Lifetime, type Perishable, warnOfLeftover } from './lifetime'
export { recheckFile, rehash } from './recheck-file'
export { safeName } from './safe-name'
export { type Lender, type Loan, lendFile } from './temp/loan'
export { tempStore } from './temp/temp-store'
export { Uploads } from './uploads'
