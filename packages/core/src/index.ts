export { Budget, type BudgetOptions } from './budget'
export type { ReadEvent, RefusalEvent } from './channels'
export { Data } from './data'
export { type Capped, DataStream } from './data-stream'
export {
  BodyError,
  type BodyErrorDetails,
  type BodyErrorType,
  type Issue,
} from './errors/body-error'
export { problemDetails } from './errors/problem-details'
export { FORWARD, type Reader } from './readers/define-reader'
export type { Progress, ReaderOptions } from './readers/options'
export { read } from './readers/read'
export { type CustomReaderOptions, reader } from './readers/reader'
export type { CharsetOptions } from './text/decode'
export { deferContinue } from './wire/defer-continue'
