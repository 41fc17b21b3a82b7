// For the other bodycap packages of the same version. Not part of the public API.
export { type Callback, type Context, contextOf, type Next } from './context'
export type { ExpressRequest, ExpressResponse } from './express-types'
export { usualExtension } from './limit-name'
export { asError, named, passOn } from './middleware'
export * from './options'
export { mostObjects, mostRecords } from './scaled-counts'
export { type Limit, type LimitName, Scope } from './scope'
export {
  type Allowance,
  type Counts,
  type Layer,
  LONGEST_TIMER,
  SETTING_RULES,
  toLayer,
} from './settings'
export { formatSize, parseSize } from './size'
