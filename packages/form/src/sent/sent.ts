import type { TempFile } from '@bodycap/files'

/** A JSON or MessagePack part, or a piece of one. It has types of its own. */
export class Parsed {
  constructor(readonly value: unknown) {}
}

/** Stands for a file that was sent where the schema has none, and so was not stored. */
export const UNSTORED = Symbol('unstored file')

export type Sent = string | TempFile | Parsed | typeof UNSTORED

export interface SentField {
  keys: readonly string[]
  value: Sent
}
