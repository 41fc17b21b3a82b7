import type { Reading } from '@bodycap/core/internal'
import { type Schema, validate } from '@bodycap/schema'
import type { Bounds } from './bounds'

interface Parsed {
  /** The options that shaped the value. */
  variant: unknown
  value: unknown
  /** What the last reader put in `body`. */
  given: unknown
}

export interface Parsing<T> {
  variant?: unknown
  schema?: Schema
  bounds?: Bounds
  parse(): T
  /** Holds an earlier reader's value to this reader's settings. */
  recheck?(value: T): void
}

/** Parses a body once for all readers of one kind, and applies this reader's schema. */
export function parseOnce<T>(reading: Reading, parsing: Parsing<T>): unknown {
  const { memo } = reading.exchange
  const { variant, schema } = parsing
  let parsed = memo.get(reading.plan.name) as Parsed | undefined
  if (parsed && parsed.variant === variant) {
    parsing.recheck?.(parsed.value as T)
    const { replacedBody } = reading.exchange
    if (replacedBody !== undefined) parsed.value = parsed.given = replacedBody
  } else {
    const value = parsing.parse()
    parsed = { variant, value, given: value }
    memo.set(reading.plan.name, parsed)
  }
  if (!schema) return parsed.given
  const record = parsed
  return validate(schema, record.value, parsing.bounds?.mostObjects).then((valid) => {
    record.given = valid
    return valid
  })
}
