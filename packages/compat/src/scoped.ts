// A drop-in goes by its own option, then by what the app has set above it, then by the default of
// the original. bodycap's default sizes and counts never apply, so a switch refuses nothing new.
import type { Limit, LimitName, Scope } from '@bodycap/limits'

export const UNLIMITED = Number.POSITIVE_INFINITY

/** The named limit, if `limits()` or `configure()` has set it. */
export function scopedLimit(scope: Scope, name: LimitName): Limit | undefined {
  const limit = scope.limit(name)
  return limit.origin === undefined ? undefined : limit
}
