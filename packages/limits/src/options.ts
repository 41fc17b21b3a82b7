import { inspect } from 'node:util'

/** What one option accepts, and the words for it in an error. */
export interface OptionRule {
  expected: string
  accepts(value: unknown): boolean
}

export type OptionRules = Readonly<Record<string, OptionRule>>

export const rule = (expected: string, accepts: OptionRule['accepts']): OptionRule => ({
  expected,
  accepts,
})

export const aBoolean = rule('true or false', (value) => typeof value === 'boolean')
export const aFunction = rule('a function', (value) => typeof value === 'function')
export const aString = rule('a non-empty string', (value) => typeof value === 'string' && !!value)
export const aCount = rule(
  'a whole number, 0 or more',
  (value) => Number.isSafeInteger(value) && (value as number) >= 0,
)
export const anObject = rule(
  'an object',
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
)
/** For an option that its own parser checks. */
export const parsedLater = rule('anything', () => true)

/** Throws a `TypeError` for an unknown option or a wrong value. `undefined` means not set. */
export function checkOptions(options: unknown, rules: OptionRules, owner: string): void {
  if (!anObject.accepts(options) || typeof (options as PromiseLike<void>).then === 'function') {
    throw new TypeError(`${owner} takes an object of options, not ${inspect(options)}`)
  }
  if (typeof (options as NodeJS.ReadableStream).pipe === 'function' || isKoaContext(options)) {
    throw new TypeError(`${owner} makes middleware: call it, and mount what it returns`)
  }
  for (const [name, value] of Object.entries(options as object)) {
    const expectation = Object.hasOwn(rules, name) ? rules[name] : undefined
    if (!expectation) {
      const known = Object.keys(rules).sort().join(', ')
      throw new TypeError(`${owner} has no option ${inspect(name)}. It takes: ${known}`)
    }
    if (value !== undefined && !expectation.accepts(value)) {
      throw new TypeError(
        `The option '${name}' of ${owner} must be ${expectation.expected}, not ${inspect(value)}`,
      )
    }
  }
}

function isKoaContext(value: unknown): boolean {
  return Object.hasOwn(value as object, 'req') && Object.hasOwn(value as object, 'app')
}
