export { BodyError, type BodyErrorDetails, type BodyErrorType } from './body-error'
export {
  aborted,
  alreadyRead,
  checkSize,
  forbiddenKey,
  malformed,
  storageFailed,
  tooDeep,
  tooLarge,
  tooMany,
  tooManyObjects,
  tooManyRecords,
} from './factories'
export { type Issue, listIssues, MORE_ISSUES } from './issues'
export { toProblem } from './problem'
export { clip, quote } from './quote'
