export type { Declared, Kind } from './claims'
export { type Peeked, type Peeker, type PeekOptions, peek } from './peek'
export { sniff } from './sniff'
export { when } from './when'
