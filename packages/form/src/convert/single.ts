import type { TempFile } from '@bodycap/files'
import { Parsed, type Sent, UNSTORED } from '../sent/sent'
import type { AnyVariant, FileVariant, Scalar } from '../shape/shape'
import { hyphenatedUuid } from '../values/uuid'
import type { Place } from './report'
import { fromText } from './text'

export type Single = Scalar | FileVariant | AnyVariant

export const UNWANTED_FILE = 'This field does not take a file'

/** The value for one thing that was sent, or `undefined` if it is as good as absent. */
export function fromSent(sent: Sent, variant: Single, place: Place): unknown {
  const { path, report } = place
  if (typeof sent === 'string') {
    if (variant.kind !== 'file' && variant.kind !== 'any') return fromText(sent, variant, place)
    if (sent === '' && (variant.kind === 'file' || variant.isNamed)) return undefined
    if (variant.kind === 'file') {
      report.refuse(path, 'Expected a file, not text. Send the form as multipart/form-data')
    }
    report.filled++
    return sent
  }
  report.filled++
  if (sent instanceof Parsed) return fromParsed(sent.value, variant, place)
  if (sent !== UNSTORED && variant.kind === 'file') return checkType(sent, variant, place)
  if (sent !== UNSTORED && variant.kind === 'any' && variant.isNamed) return sent
  report.refuse(path, UNWANTED_FILE)
  return null
}

function fromParsed(value: unknown, variant: Single, { report }: Place): unknown {
  if (variant.kind === 'any') return value
  const fits =
    variant.kind === 'literal' ? variant.values.includes(value) : typeof value === variant.kind
  if (!fits) report.misfits++
  const isUuid = fits && variant.kind === 'string' && variant.format === 'uuid'
  return (isUuid && hyphenatedUuid(value as string)) || value
}

function checkType(file: TempFile, variant: FileVariant, { path, report }: Place): TempFile {
  const { types, maxBytes = file.size } = variant
  // It got this far under the limit of another variant.
  if (file.size > maxBytes) report.refuse(path, `Expected at most ${maxBytes} bytes`, 'seconds')
  if (types.length === 0 || types.some(({ name }) => name === file.type)) return file
  const match = types.find(({ matches }) => matches(file))
  if (match) {
    report.respellings.push([file, match.name])
  } else {
    const expected = types.map(({ name }) => name).join(' or ')
    report.refuse(path, `Expected ${expected}, but the content is ${file.type}`, 'seconds')
  }
  return file
}
