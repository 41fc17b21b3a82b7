import { inspect } from 'node:util'
import bytes from 'bytes'

/** A number of bytes, or text such as `'2MiB'` or `'2mb'`; both of those mean 2 × 1024². */
export type Size = number | string

// `bytes` reads '2MiB' as 2 and '10M' as 10, so it only ever sees spellings that passed this.
const SPELLING = /^(\d+(?:\.\d+)?) *(?:([kmgtp])i?b|b)?$/i
const UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB']

/** Gives whole bytes, or throws a `TypeError` that names `setting`. */
export function parseSize(size: unknown, setting: string): number {
  const amount = typeof size === 'string' ? parseText(size) : size
  if (typeof amount === 'number' && amount >= 0 && amount <= Number.MAX_SAFE_INTEGER) {
    return Math.floor(amount)
  }
  throw new TypeError(
    `${setting} must be a number of bytes or a size such as '2MiB', not ${inspect(size)}`,
  )
}

function parseText(text: string): number | null {
  const match = SPELLING.exec(text.trim())
  if (!match) return null
  const [, amount, prefix] = match
  return prefix ? bytes.parse(`${amount}${prefix}b`) : Number(amount)
}

/** Spells a size in the largest unit that keeps it exact. */
export function formatSize(size: number): string {
  let amount = size
  let unit = 0
  while (amount > 0 && amount % 1024 === 0) {
    amount /= 1024
    unit++
  }
  return `${amount} ${UNITS[unit]}`
}
