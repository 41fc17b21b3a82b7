// An upload's URL ends in its id, and its key in a store is `tus1-<hash of the owner>/<id>`. The
// same URL thus names nothing for anyone else. These names are part of the stored format.
import { createHash, randomBytes } from 'node:crypto'

export const KEY_PREFIX = 'tus1-'

const TIME_DIGITS = 12
const ID = /^[\da-f]{44}$/
const STORED_NAME = /^tus1-[\da-f]{32}\/[\da-f]{44}(?=$|\.)/

export const isId = (text: string): boolean => ID.test(text)

/** It starts with the time, so that a listing alone shows what has expired. */
export const newId = (): string =>
  Date.now().toString(16).padStart(TIME_DIGITS, '0') + randomBytes(16).toString('hex')

export const folderOfOwner = (owner: string): string =>
  KEY_PREFIX + createHash('sha256').update(owner).digest('hex').slice(0, 32)

export const folderOf = (key: string): string => key.slice(0, key.indexOf('/'))

export const idOf = (key: string): string => key.slice(key.indexOf('/') + 1)

export const createdAt = (key: string): number =>
  Number.parseInt(idOf(key).slice(0, TIME_DIGITS), 16)

/** The uploads that these files or objects belong to. Any other name is someone else's. */
export const keysAmong = (names: string[]): string[] => [
  ...new Set(names.flatMap((name) => STORED_NAME.exec(name)?.[0] ?? [])),
]
