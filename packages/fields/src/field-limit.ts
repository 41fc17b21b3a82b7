import { type BodyError, quote, tooLarge } from '@bodycap/errors'
import type { Limit, Scope } from '@bodycap/limits'
import type { Field } from './tree'

/** The `form/<field>` limit on one text field. `form/user` also binds `user[bio]` and `user.bio`. */
export function fieldLimit(scope: Scope, name: string): Limit | undefined {
  if (scope.longestFieldName === 0) return undefined
  // No more of a name can match, and a client may send a very long one.
  const start = name.slice(0, 2 * scope.longestFieldName).toLowerCase()
  const path = start.replaceAll(']', '').replace(/[[.]/g, '/')
  const [asSent, asPath] = [scope.limit(`form/${start}`), scope.limit(`form/${path}`)]
  const limit = asSent.name === 'form' ? asPath : asSent
  return limit.name === 'form' ? undefined : limit
}

export function fieldTooLarge(limit: Limit, name: string): BodyError {
  return tooLarge(limit, `The field ${quote(name)}`, name)
}

/** Holds decoded fields to their `form/<field>` limits. */
export function checkFieldSizes(fields: readonly Field[], scope: Scope): void {
  if (scope.longestFieldName === 0) return
  for (const [name, value] of fields) {
    const limit = fieldLimit(scope, name)
    if (limit && Buffer.byteLength(value) > limit.bytes) throw fieldTooLarge(limit, name)
  }
}
