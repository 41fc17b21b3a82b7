export { BodyError, type BodyErrorDetails, type BodyErrorType, type Issue } from './body-error'
export {
  aborted,
  alreadyRead,
  forbiddenKey,
  malformed,
  storageFailed,
  tooDeep,
  tooLarge,
  tooMany,
} from './factories'
export { toProblem } from './problem'
export { quote } from './quote'
