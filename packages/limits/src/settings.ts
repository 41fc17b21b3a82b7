import { resolve } from 'node:path'
import { type LimitsInit, parseLimits } from './limits'
import { aCount, anObject, aString, checkOptions, parsedLater, rule } from './options'
import { type OwnKind, parseOwnKind } from './own-kind'
import { parseSize, type Size } from './size'

export interface Settings {
  /** Sizes by name. Going over one is a 413 `entity.too.large`. */
  limits?: LimitsInit
  counts?: Partial<Counts>
  timeouts?: Partial<Timeouts>
  /** A `Budget` shared by all requests that are given it. Default: none. */
  budget?: Allowance
  /** Where temp files go. Default: the system's temp folder. */
  tempDir?: string
  /** Formats of file to know besides the built-in ones. A claim that fails its `test` is false. */
  kinds?: readonly OwnKind[]
}

export interface Counts {
  /** Text fields in a form. Default 10,000; more is a 413 `parameters.too.many`. */
  fields: number
  /** Files in a form. Default 100; more is a 413 `files.too.many`. */
  files: number
  /** Nesting of JSON, MessagePack and field names. Default 128; more is a 400 `entity.too.deep`. */
  depth: number
  /**
   * Objects and arrays in JSON, MessagePack or a form. Default: one for every 3 bytes of the size limit, or
   * of 1 MiB if that is more. More is a 413 `parameters.too.many`.
   */
  objects?: number
  /**
   * Items for `records()`. Default: one for every 8 bytes of the `records` limit, or of 100 MiB if
   * that is more. More is a 413 `parameters.too.many`.
   */
  records?: number
  /**
   * How many times its size on the wire a compressed body for `records()` may grow to, beyond 32 MiB.
   * Records and objects add to its size. Default 1,024; more is a 413 `entity.too.large`.
   */
  expansion?: number
}

/** Milliseconds; `false` turns one off. The first three give a 408 `request.timeout`. */
export interface Timeouts<Bytes = Size> {
  /** The longest wait for the next byte. Default 30,000. */
  idle: number | false
  /** The fewest bytes in any `per` milliseconds of waiting. Default 7,680 per 30,000. */
  minRate: { bytes: Bytes; per: number } | false
  /** The longest wait for the whole body. Off by default. */
  total: number | false
  /** How long an unwanted remainder is discarded before the connection closes. Default 30,000. */
  linger: number | false
  /** How long temp files outlive a hang-up that the handler never answers. Default 300,000. */
  hold: number | false
}

/** What settings need of a `Budget`. */
export interface Allowance {
  reserve(resource: 'memory' | 'disk', bytes: number): boolean
  release(resource: 'memory' | 'disk', bytes: number): void
}

/** One set of settings, checked and parsed. */
export interface Layer {
  /** The call that made it, as an error message names it. */
  origin: string
  limits: ReadonlyMap<string, number>
  counts: Partial<Counts>
  timeouts: Partial<Timeouts<number>>
  budget: Allowance | undefined
  tempDir: string | undefined
  kinds: readonly OwnKind[]
}

/** Node runs a longer timer after 1 ms. */
export const LONGEST_TIMER = 2 ** 31 - 1
const isDuration = (value: unknown) =>
  typeof value === 'number' && value >= 0 && value <= LONGEST_TIMER
const isPositiveDuration = (value: unknown) => isDuration(value) && value !== 0

const aDelay = rule(
  `milliseconds up to ${LONGEST_TIMER}, or false`,
  (value) => value === false || isDuration(value),
)
const aDeadline = rule(
  `milliseconds from 1 to ${LONGEST_TIMER}, or false`,
  (value) => value === false || isPositiveDuration(value),
)
const aRate = rule(
  '{ bytes, per } with per in milliseconds, or false',
  (value) => value === false || isPositiveDuration((value as { per?: unknown } | null)?.per),
)

export const SETTING_RULES = {
  limits: parsedLater,
  counts: anObject,
  timeouts: anObject,
  budget: rule('a Budget', (value) => typeof (value as Allowance | null)?.reserve === 'function'),
  tempDir: aString,
  kinds: rule('a list of { ext, type, test }', Array.isArray),
}
const COUNT_RULES = {
  fields: aCount,
  files: aCount,
  depth: aCount,
  objects: aCount,
  records: aCount,
  expansion: aCount,
}
const TIMEOUT_RULES = {
  idle: aDeadline,
  minRate: aRate,
  total: aDeadline,
  linger: aDelay,
  hold: aDelay,
}

/** Takes settings whose own keys have passed `SETTING_RULES`. */
export function toLayer(settings: Settings, origin: string): Layer {
  const { limits = {}, counts = {}, timeouts = {}, budget, tempDir, kinds = [] } = settings
  checkOptions(counts, COUNT_RULES, 'counts')
  checkOptions(timeouts, TIMEOUT_RULES, 'timeouts')
  return {
    origin,
    limits: parseLimits(limits),
    counts: withoutUndefined(counts),
    timeouts: withoutUndefined({ ...timeouts, minRate: parseRate(timeouts.minRate) }),
    budget,
    tempDir: tempDir && resolve(tempDir),
    kinds: kinds.map(parseOwnKind),
  }
}

function parseRate(rate: Timeouts['minRate'] | undefined) {
  if (!rate) return rate
  checkOptions(rate, { bytes: parsedLater, per: parsedLater }, 'timeouts.minRate')
  const bytes = parseSize(rate.bytes, 'timeouts.minRate.bytes')
  return bytes > 0 && { bytes, per: rate.per }
}

function withoutUndefined<T extends object>(values: T): Partial<T> {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined)
  return Object.fromEntries(entries) as Partial<T>
}
