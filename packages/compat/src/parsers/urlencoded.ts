import { URLENCODED_TYPE } from '@bodycap/body/internal'
import { checkFieldSizes, parseUrlencoded } from '@bodycap/fields/internal'
import type { Scope } from '@bodycap/limits'
import qs from 'qs'
import { charsetOf } from '../charsets'
import { UNLIMITED } from '../scoped'
import { defineParser, type Format, type Parser } from './define-parser'
import { tooDeepForQs, tooManyParameters } from './errors'
import type { Options } from './options'

export interface OptionsUrlencoded extends Options {
  /** Nest names such as `a[b][0]`. Default false. */
  extended?: boolean | undefined
  /** The most fields. Default: `counts.fields`, or 1,000. More is a 413 `parameters.too.many`. */
  parameterLimit?: number | undefined
  /** The deepest nesting when `extended`. Default: `counts.depth`, or 32. More is a 400. */
  depth?: number | undefined
  /** The charset of a body that declares none: `'utf-8'`, the default, or `'iso-8859-1'`. */
  defaultCharset?: string | undefined
  /** Let a `utf8=✓` field choose the charset. Default false. */
  charsetSentinel?: boolean | undefined
  /** Decode entities such as `&#9786;` in an ISO-8859-1 form. Default false. */
  interpretNumericEntities?: boolean | undefined
}

const DEFAULT_PARAMETERS = 1000
const DEFAULT_DEPTH = 32
/** An index up to this makes an array, however few fields the form has. */
const LEAST_ARRAY_LIMIT = 100

const allows = (charset: string) => charset === 'utf-8' || charset === 'iso-8859-1'

/** Parses `application/x-www-form-urlencoded` into `req.body`. */
export function urlencoded(options?: OptionsUrlencoded): Parser {
  return defineParser(urlencodedFormat(options), options)
}

/** The fields are counted and measured, and then go to `split`, or else to qs. */
export function urlencodedFormat(
  options?: OptionsUrlencoded,
  split?: (text: string) => unknown,
): Format {
  const { extended, parameterLimit, depth, defaultCharset } = options ?? {}
  const { charsetSentinel, interpretNumericEntities } = options ?? {}
  if (defaultCharset && !allows(defaultCharset)) {
    throw new TypeError('option defaultCharset must be either utf-8 or iso-8859-1')
  }
  if (parameterLimit !== undefined && !(parameterLimit >= 1)) {
    throw new TypeError('option parameterLimit must be a positive number')
  }
  if (extended && depth !== undefined && !(depth >= 0)) {
    throw new TypeError('option depth must be a zero or a positive number')
  }

  function parse(text: string, charset: string, scope: Scope): unknown {
    if (text === '') return {}
    const most = parameterLimit ?? scope.setCounts.fields ?? DEFAULT_PARAMETERS
    const count = countParameters(text, most)
    checkScopedFields(text, charset, scope)
    if (split) return split(text)
    try {
      return qs.parse(text, {
        charset: charset as 'utf-8' | 'iso-8859-1',
        charsetSentinel,
        interpretNumericEntities,
        depth: extended ? (depth ?? scope.setCounts.depth ?? DEFAULT_DEPTH) : 0,
        strictDepth: true,
        parameterLimit: count,
        arrayLimit: Math.max(count, extended ? LEAST_ARRAY_LIMIT : 0),
        allowPrototypes: true,
      })
    } catch (error) {
      throw (error as Error).name === 'RangeError' ? tooDeepForQs() : error
    }
  }

  return { name: 'urlencoded', type: URLENCODED_TYPE, allows, parse }
}

function countParameters(text: string, most: number): number {
  let count = 1
  for (let at = text.indexOf('&'); at >= 0 && count <= most; at = text.indexOf('&', at + 1)) count++
  if (count > most) throw tooManyParameters()
  return count
}

/** Holds the fields to any `form/<field>` limits, which go by names as they were sent. */
function checkScopedFields(text: string, label: string, scope: Scope): void {
  if (scope.longestFieldName === 0) return
  const bytes = Buffer.from(text, label === 'utf-8' ? 'utf8' : 'latin1')
  const settings = { charset: charsetOf(label), maxFields: UNLIMITED, literal: true, lossy: true }
  checkFieldSizes(parseUrlencoded(bytes, settings), scope)
}
