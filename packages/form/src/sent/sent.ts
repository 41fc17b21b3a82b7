import type { Group as GroupOf } from '@bodycap/fields/internal'
import type { TempFile } from '@bodycap/files'

/** JSON or MessagePack, or a piece of it. It has types of its own. */
export class Parsed {
  constructor(readonly value: unknown) {}
}

/** Stands for a file or text that was dropped for its size. */
export class Oversize {
  constructor(readonly limit: number) {}
}

/** Stands for a file that was sent where the schema has none, and so was not stored. */
export const UNSTORED = Symbol('unstored file')

export type Sent = string | TempFile | Parsed | Oversize | typeof UNSTORED

export interface SentField {
  /** As the client spelled it. */
  name: string
  keys: readonly string[]
  value: Sent
  /** `bare`: it had no `=`, as in `?draft`. `part`: it is a part of a multipart form. */
  sentAs?: 'bare' | 'part'
}

export type Group = GroupOf<SentField>

export const lastOf = (group: Group): Sent | undefined => group.own.at(-1)?.value

/** Whether all that was sent under a name, at any depth, is `sent`. */
export const holdsOnly = (group: Group, sent: Sent): boolean =>
  group.fields.every(({ value }) => value === sent)

/** An item or a piece of a document has no name of its own, and cannot stand for a list of one. */
export const isSingle = ({ own, depth }: Group): boolean => (own[0]?.keys.length ?? depth) < depth
