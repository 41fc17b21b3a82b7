import type { Parser } from './parsers/define-parser'
import type * as common from './parsers/options'
import * as parsers from './parsers/version-1'

/** @deprecated Use `json()` and `urlencoded()`, which this runs in turn. */
function bodyParser(options?: bodyParser.OptionsJson & bodyParser.OptionsUrlencoded): Parser {
  return parsers.jsonOrUrlencoded(options)
}

namespace bodyParser {
  export const json = parsers.json
  export const raw = parsers.raw
  export const text = parsers.text
  export const urlencoded = parsers.urlencoded

  export type BodyParser = typeof bodyParser
  export type Options = common.Options
  export type OptionsJson = parsers.Json
  export type OptionsText = common.OptionsText
  export type OptionsUrlencoded = parsers.Urlencoded
}

// Node finds the names that an ES module may import by scanning for assignments of this shape.
module.exports.json = bodyParser.json
module.exports.raw = bodyParser.raw
module.exports.text = bodyParser.text
module.exports.urlencoded = bodyParser.urlencoded

export = bodyParser
