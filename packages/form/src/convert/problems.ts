import type { Problem } from './report'

const problem = (code: string, message: string): Problem => ({ code, message })

export const UNKNOWN = problem('unknown_field', 'Unknown field')
export const REPEATED = problem('repeated_field', 'Sent more than once')

export const NOT_A_NUMBER = problem('not_a_number', 'Expected a decimal number, such as 12 or 1.5')
export const HAS_COMMA = problem(
  'comma_in_number',
  'Expected a number with no comma: write decimals with a point, as in 1234.5',
)
export const UNSAFE_NUMBER = problem(
  'unsafe_number',
  `Too large to hold exactly: a safe integer is within ±${Number.MAX_SAFE_INTEGER}`,
)
export const NOT_A_BOOLEAN = problem(
  'not_a_boolean',
  'Expected on, yes, true or 1, or off, no, false or 0',
)

export const NOT_ONE_VALUE = problem(
  'not_one_value',
  'Expected one value, not a list or a group of fields',
)
export const NOT_JSON = problem('not_json', 'Starts like JSON, but is not valid JSON')
export const NOT_A_LIST = problem('not_a_list', 'Expected a list')
export const NOT_AN_OBJECT = problem(
  'not_an_object',
  'Expected a group of fields, or a JSON or MessagePack object',
)

export const UNWANTED_FILE = problem('unexpected_file', 'This field does not take a file')
export const NEEDS_MULTIPART = problem(
  'not_a_file',
  'Expected a file, not text. Send the form as multipart/form-data',
)
export const NEEDS_FILENAME = problem(
  'not_a_file',
  'Expected a file, not text. Give its part a filename',
)

export const tooLarge = (limit: number) => problem('too_large', `Expected at most ${limit} bytes`)
export const wrongType = (expected: string[], type: string) =>
  problem('wrong_file_type', `Expected ${expected.join(' or ')}, but the content is ${type}`)
