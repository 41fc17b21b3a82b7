import { guard } from '@bodycap/body/internal'
import { defineParser, type Format, type Parser } from './define-parser'
import type { OptionsText } from './options'

export interface OptionsJson extends OptionsText {
  /** The second argument of `JSON.parse`. */
  // biome-ignore lint/suspicious/noExplicitAny: as in `JSON.parse`
  reviver?(key: string, value: any): unknown
  /** Take only objects and arrays. Default true; another value is a 400 `entity.parse.failed`. */
  strict?: boolean | undefined
}

const FIRST_TOKEN = /[^ \t\r\n]/
const NEVER_VALID = '\uffff'

/** Parses `application/json` into `req.body`. An empty body gives `{}`. */
export const json = (options?: OptionsJson): Parser => defineParser(jsonFormat(options), options)

export function jsonFormat(options?: OptionsJson): Format {
  const { reviver, strict } = options ?? {}
  return {
    name: 'json',
    type: 'application/json',
    allows: (charset) => charset.startsWith('utf-'),
    parse(text, _charset, scope) {
      if (text === '') return {}
      if (strict !== false) refusePrimitive(text)
      const value = JSON.parse(text, reviver)
      const depth = scope.setCounts.depth
      return depth === undefined ? value : guard(value, depth)
    },
  }
}

/** Throws what the engine would if the first token were not JSON at all. */
function refusePrimitive(text: string): void {
  const token = FIRST_TOKEN.exec(text)?.[0]
  if (token === undefined || token === '{' || token === '[') return
  try {
    JSON.parse(text.replace(FIRST_TOKEN, NEVER_VALID))
  } catch (error) {
    throw new SyntaxError((error as Error).message.replaceAll(NEVER_VALID, () => token))
  }
}
