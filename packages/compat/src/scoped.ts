// A drop-in goes by its own option, then by what the app has set above it, then by the default of
// the original. bodycap's default sizes and counts never apply, so a switch refuses nothing new.
import type { Counts } from '@bodycap/limits'
import { type Limit, type LimitName, Scope } from '@bodycap/limits/internal'

export const UNLIMITED = Number.POSITIVE_INFINITY

/** The named limit, if `limits()` or `configure()` has set it. */
export function scopedLimit(scope: Scope, name: LimitName): Limit | undefined {
  const limit = scope.limit(name)
  return limit.origin === undefined ? undefined : limit
}

/** The named count, if `configure()` has changed it. */
export function scopedCount(scope: Scope, name: keyof Counts): number | undefined {
  const count = scope.counts[name]
  return count === Scope.defaults.counts[name] ? undefined : count
}
