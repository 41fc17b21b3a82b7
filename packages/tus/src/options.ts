import type { Accept } from '@bodycap/files'
import { anAccept, FILE_RULES } from '@bodycap/files/internal'
import {
  aFunction,
  aString,
  type Callback,
  checkOptions,
  type ExpressRequest,
  parsedLater,
  rule,
  type Settings,
  type Size,
} from '@bodycap/limits'
import { SETTING_RULES } from '@bodycap/limits/internal'

/** `Subject` is the request, or `ctx` on Koa. */
export interface ResumableOptions<Subject = ExpressRequest> extends Settings {
  /** Where uploads are created, such as `'/uploads'`. Each one's URL lies under it. */
  path: string
  /** Says whose request it is. An upload is a 404 to any other owner. Throw to refuse a request. */
  owner: Callback<[subject: Subject], string | PromiseLike<string>>
  /** The folder that uploads wait in. Required, unless there is a `datastore`. */
  dir?: string
  /** The limit on one upload, in place of `file`. A smaller `file/<ext>` still binds its kind. */
  limit?: Size
  /** The kinds that the content may be. Another is a 415 `type.unsupported`. */
  accept?: Accept
  /** Milliseconds from an upload's creation to its removal. Default: 24 hours. */
  expires?: number
  /** A tus store that has `read()`, such as `@tus/s3-store`'s, to use in place of `dir`. */
  datastore?: { getUpload(id: string): Promise<unknown>; read(id: string): unknown }
  /** A tus locker, for processes that share their uploads. Default: one for this process. */
  locker?: { newLock(id: string): unknown }
}

export interface TakeOptions {
  /** The file's `field`. Default: none. */
  field?: string
  /** An algorithm such as `'sha256'`, to set `file.hash`. The whole file is read for it. */
  hash?: string
  /** The kinds to choose, where the content could be one of several. It refuses none. */
  prefer?: Accept
}

export const TAKE_RULES = {
  field: rule('a string', (value) => typeof value === 'string'),
  hash: FILE_RULES.hash,
  prefer: anAccept,
}

const withMethods =
  (...names: string[]) =>
  (value: unknown) =>
    names.every((name) => typeof (value as Record<string, unknown> | null)?.[name] === 'function')

const RULES = {
  ...SETTING_RULES,
  path: rule("a path such as '/uploads'", (value) =>
    /^(?=\/)(\/[\w.~%@+-]+)*\/?$/.test(typeof value === 'string' ? value : ''),
  ),
  owner: aFunction,
  dir: aString,
  limit: parsedLater,
  accept: anAccept,
  expires: rule(
    'milliseconds, more than 0',
    (value) => Number.isFinite(value) && Number(value) > 0,
  ),
  datastore: rule('a tus store that has read()', withMethods('getUpload', 'write', 'read')),
  locker: rule('a tus locker', withMethods('newLock')),
}

export function checkResumableOptions<Subject>(options: ResumableOptions<Subject>): void {
  checkOptions(options, RULES, 'resumable()')
  if (!options.path) throw new TypeError("resumable() needs a path, such as '/uploads'")
  if (!options.owner) throw new TypeError('resumable() needs an owner, as in (req) => req.user.id')
  if (!options.dir && !options.datastore) {
    throw new TypeError('resumable() needs a dir for its uploads, or a datastore')
  }
}
