export type { ResumableOptions, TakeOptions } from './options'
export { type KoaResumable, type Resumable, resumable } from './resumable'
