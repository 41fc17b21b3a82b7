import type { Scalar, StringVariant } from '../shape/shape'
import { hyphenatedUuid } from '../values/uuid'
import type { Place } from './report'

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
const WHOLE = /^[+-]?\d+(?:\.0*)?$/
const BOOLEANS = new Map([
  ...['on', 'yes', 'true', '1'].map((word) => [word, true] as const),
  ...['off', 'no', 'false', '0'].map((word) => [word, false] as const),
])

const booleanOf = (text: string) => BOOLEANS.get(text.trim().toLowerCase())
const numberOf = (text: string) => (DECIMAL.test(text.trim()) ? Number(text) : undefined)

/** The value that some text stands for, or `undefined` if it is as good as absent. */
export function fromText(text: string, variant: Scalar, place: Place): unknown {
  if (variant.kind === 'string') return toText(text, variant, place)
  const literal = variant.kind === 'literal' ? matchLiteral(text, variant.values) : undefined
  if (literal === undefined && text.trim() === '') return undefined
  place.report.filled++
  if (variant.kind === 'number') return toNumber(text, variant.isInteger, place)
  if (variant.kind === 'boolean') return toBoolean(text, place)
  if (literal === undefined) place.report.misfits++
  return literal ?? text
}

export function matchLiteral(text: string, values: readonly unknown[]): unknown {
  if (values.includes(text)) return text
  return [numberOf(text), booleanOf(text)].find((value) => values.includes(value))
}

function toText(sent: string, variant: StringVariant, { isRequired, report }: Place): unknown {
  if (variant.isPlain) {
    report.filled++
    return sent
  }
  if (sent === '') {
    if (!isRequired) return undefined
    // It fails either way, and this way with the message that was written for the field.
    report.misfits++
    return sent
  }
  report.filled++
  const text = (variant.format === 'uuid' && hyphenatedUuid(sent)) || sent
  if (report.isTrial && !(variant.pattern?.test(text) ?? !variant.format)) report.doubts++
  return text
}

function toNumber(text: string, isInteger: boolean, { path, report }: Place): unknown {
  const number = numberOf(text)
  if (number === undefined) {
    const message = text.includes(',')
      ? 'Expected a number with no comma: write decimals with a point, as in 1234.5'
      : 'Expected a decimal number, such as 12 or 1.5'
    // A schema may make sense of the text itself, but must not coerce `0x10` to 16.
    report.refuse(path, message, Number.isNaN(Number(text)) ? 'explains' : 'overrules')
    return text
  }
  const isUnsafe = Math.abs(number) > Number.MAX_SAFE_INTEGER
  if (isUnsafe && (isInteger || WHOLE.test(text.trim()) || !Number.isFinite(number))) {
    const safe = `±${Number.MAX_SAFE_INTEGER}`
    report.refuse(path, `Too large to hold exactly: a safe integer is within ${safe}`)
    return text
  }
  if (isInteger && !Number.isInteger(number)) report.misfits++
  return number
}

function toBoolean(text: string, { path, report }: Place): unknown {
  const value = booleanOf(text)
  if (value === undefined)
    report.refuse(path, 'Expected on, yes, true or 1, or off, no, false or 0')
  return value ?? text
}
