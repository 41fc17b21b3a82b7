// For the other bodycap packages of the same version. Not part of the public API.
export { type Context, contextOf } from './context'
export { usualExtension } from './limit-name'
export { asError, named, passOn } from './middleware'
export { mostObjects, mostRecords } from './scaled-counts'
export { Scope } from './scope'
export {
  type Allowance,
  type Layer,
  LONGEST_TIMER,
  SETTING_RULES,
  toLayer,
} from './settings'
