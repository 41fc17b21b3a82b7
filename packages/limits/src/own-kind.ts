import { types } from 'node:util'
import { usualExtension } from './limit-name'
import { checkOptions, rule } from './options'

/** A format of file that the app knows and bodycap does not. */
export interface OwnKind {
  /** Its extension, such as `'fit'`. */
  ext: string
  /** Its media type, with no parameters. */
  type: string
  /** Whether a file's first 512 bytes, or all of a shorter one, are of this format. */
  test: (head: Buffer) => boolean
}

const matching = (pattern: RegExp) => (value: unknown) =>
  typeof value === 'string' && pattern.test(value)

const RULES = {
  ext: rule("an extension such as 'fit'", matching(/^\.?[a-z\d]{1,16}$/i)),
  type: rule("a media type such as 'text/csv'", matching(/^[\w!#$&^.+-]+\/[\w!#$&^.+-]+$/)),
  test: rule(
    'a function that is not async',
    (value) => typeof value === 'function' && !types.isAsyncFunction(value),
  ),
}

export function parseOwnKind(kind: OwnKind): OwnKind {
  checkOptions(kind, RULES, 'a kind')
  const { ext, type, test } = kind
  if (!ext || !type || !test) throw new TypeError('A kind needs an ext, a type and a test')
  return { ext: usualExtension(ext.replace('.', '').toLowerCase()), type: type.toLowerCase(), test }
}
