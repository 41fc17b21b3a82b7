import type { Parser } from './parsers/define-parser'
import * as jsonParser from './parsers/json'
import type * as common from './parsers/options'
import * as plain from './parsers/plain'
import * as formParser from './parsers/urlencoded'

/** @deprecated Throws, as in body-parser 2. Use `json()` and `urlencoded()`. */
function bodyParser(_options?: bodyParser.OptionsJson & bodyParser.OptionsUrlencoded): Parser {
  throw new Error(
    'The bodyParser() generic has been split into individual middleware to use instead.',
  )
}

namespace bodyParser {
  export const json = jsonParser.json
  export const raw = plain.raw
  export const text = plain.text
  export const urlencoded = formParser.urlencoded

  export type BodyParser = typeof bodyParser
  export type Options = common.Options
  export type OptionsJson = jsonParser.OptionsJson
  export type OptionsText = common.OptionsText
  export type OptionsUrlencoded = formParser.OptionsUrlencoded
}

// Node finds the names that an ES module may import by scanning for assignments of this shape.
module.exports.json = bodyParser.json
module.exports.raw = bodyParser.raw
module.exports.text = bodyParser.text
module.exports.urlencoded = bodyParser.urlencoded

export = bodyParser
