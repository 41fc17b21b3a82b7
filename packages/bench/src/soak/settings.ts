export const REQUESTS = 10_000
export const AT_ONCE = 300
export const TRICKLERS = 1000

export const LIMIT = 256 * 1024
export const LIMITS = { json: LIMIT, form: LIMIT, file: LIMIT }
/** Short, but with room for a busy machine. `hold` keeps its default: cleanup must not depend on it. */
export const TIMEOUTS = { idle: 10_000, minRate: { bytes: 1024, per: 20_000 }, linger: 10_000 }
/** Often enough for `idle`, and too little for `minRate`. */
export const DRIP_EVERY_MS = 1000
