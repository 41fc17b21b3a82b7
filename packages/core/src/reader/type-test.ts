import { BodyError, quote } from '@bodycap/errors'
import { typeMatcher } from '@bodycap/text'
import type { ReaderOptions } from './options'

/** A reader's `type` option, ready to be asked. */
export interface TypeTest {
  /** The media types and patterns, unless the option is a function. */
  types: readonly string[] | undefined
  /** A function of the app's may give anything, or a promise of it. */
  accepts(mediaType: string, subject: unknown): unknown
  refusal(mediaType: string): BodyError
}

export function typeTest(type: NonNullable<ReaderOptions<unknown>['type']>): TypeTest {
  if (typeof type === 'function') {
    return { types: undefined, accepts: (_, subject) => type(subject), refusal: unsupportedType }
  }
  const types = [type].flat()
  return { types, accepts: typeMatcher(type), refusal: (sent) => unsupportedType(sent, types) }
}

export function unsupportedType(type: string, expected?: readonly string[]): BodyError {
  const sent = type ? `The Content-Type ${quote(type)}` : 'A body with no Content-Type'
  const advice = expected ? `. Send ${expected.join(' or ')}` : ''
  return new BodyError('type.unsupported', `${sent} is not accepted here${advice}`)
}
