export {
  BodyError,
  type BodyErrorDetails,
  type BodyErrorType,
  type Issue,
} from '@bodycap/errors'
export type { CharsetOptions } from '@bodycap/text'
export { Budget, type BudgetOptions } from './budget'
export type { ReadEvent, RefusalEvent } from './channels'
export { Data } from './data'
export { type Capped, DataStream } from './data-stream'
export { problemDetails } from './problem-details'
export { FORWARD, type Reader } from './readers/define-reader'
export type { Progress, ReaderOptions } from './readers/options'
export { read } from './readers/read'
export { type CustomReaderOptions, reader } from './readers/reader'
export { deferContinue } from './wire/defer-continue'
