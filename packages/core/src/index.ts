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
export { deferContinue } from './node/defer-continue'
export { problemDetails } from './problem-details'
export type { Earlier } from './reader/earlier'
export { FORWARD } from './reader/format'
export type { Progress, ReaderOptions } from './reader/options'
export { read } from './reader/read'
export { type CustomReaderOptions, type Reader, reader } from './reader/reader'
