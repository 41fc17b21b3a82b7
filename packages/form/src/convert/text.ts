import type { Scalar, StringVariant } from '../shape/shape'
import { hyphenatedUuid } from '../values/uuid'
import { HAS_COMMA, NOT_A_BOOLEAN, NOT_A_NUMBER, UNSAFE_NUMBER } from './problems'
import { type Place, refuse } from './report'

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
const WHOLE = /^[+-]?\d+(?:\.0*)?$/
const BOOLEANS = new Map([
  ...['on', 'yes', 'true', '1'].map((word) => [word, true] as const),
  ...['off', 'no', 'false', '0'].map((word) => [word, false] as const),
])

export const booleanOf = (text: string) => BOOLEANS.get(text.trim().toLowerCase())
export const numberOf = (text: string) => (DECIMAL.test(text.trim()) ? Number(text) : undefined)

/** The value that some text stands for, or `undefined` if it is as good as absent. */
export function fromText(text: string, variant: Scalar, place: Place): unknown {
  if (variant.kind === 'string') return toText(text, variant, place)
  const literal = variant.kind === 'literal' ? matchLiteral(text, variant.values) : undefined
  if (literal === undefined && text.trim() === '') return undefined
  place.report.filled++
  if (variant.kind === 'number') return toNumber(text, variant.isInteger, place)
  if (variant.kind === 'boolean')
    return booleanOf(text) ?? refuse(place, NOT_A_BOOLEAN, 'overrules', text)
  if (literal === undefined) place.report.misfits++
  return literal ?? text
}

export function matchLiteral(text: string, values: readonly unknown[]): unknown {
  if (values.includes(text)) return text
  return [numberOf(text), booleanOf(text)].find((value) => values.includes(value))
}

/** Whether a string is sure to have the form that its variant asks for. */
export const hasFormOf = (text: string, { pattern, format }: StringVariant): boolean =>
  pattern?.test(text) ?? !format

function toText(sent: string, variant: StringVariant, { need, report }: Place): unknown {
  if (variant.isPlain) {
    report.filled++
    return sent
  }
  if (sent === '') {
    if (need !== 'required') return undefined
    // It fails either way, and this way with the message that was written for the field.
    report.misfits++
    return sent
  }
  report.filled++
  const text = (variant.format === 'uuid' && hyphenatedUuid(sent)) || sent
  if (report.isTrial && !hasFormOf(text, variant)) report.doubts++
  return text
}

function toNumber(text: string, isInteger: boolean, place: Place): unknown {
  const number = numberOf(text)
  if (number === undefined) {
    // A schema may make sense of the text itself, but must not coerce `0x10` to 16.
    const role = Number.isNaN(Number(text)) ? 'explains' : 'overrules'
    return refuse(place, text.includes(',') ? HAS_COMMA : NOT_A_NUMBER, role, text)
  }
  const isUnsafe = Math.abs(number) > Number.MAX_SAFE_INTEGER
  if (isUnsafe && (isInteger || WHOLE.test(text.trim()) || !Number.isFinite(number))) {
    return refuse(place, UNSAFE_NUMBER, 'overrules', text)
  }
  if (isInteger && !Number.isInteger(number)) place.report.misfits++
  return number
}
