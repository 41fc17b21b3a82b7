import type { TempFile } from '@bodycap/files'
import { Parsed, type Sent, type SentField, UNSTORED } from '../sent/sent'
import { type AnyVariant, type FileVariant, isCheckbox, type Scalar } from '../shape/shape'
import { storedFile } from '../stand-in'
import { hyphenatedUuid } from '../values/uuid'
import { NEEDS_FILENAME, NEEDS_MULTIPART, tooLarge, UNWANTED_FILE, wrongType } from './problems'
import { type Place, refuse } from './report'
import { booleanOf, fromText, hasFormOf } from './text'

export type Single = Scalar | FileVariant | AnyVariant

/** Whether a field says that a box is ticked, if it speaks of a box at all. */
function tickOf({ value, sentAs }: SentField): boolean | undefined {
  if (value === '') return sentAs === 'bare'
  return typeof value === 'string' ? booleanOf(value) : undefined
}

/** Of repeats the last counts, but a ticked box beats its hidden twin on either side of it. */
export function winnerOf(repeats: readonly SentField[], isBox: boolean): SentField {
  const last = repeats.at(-1) as SentField
  return (isBox && tickOf(last) === false && repeats.findLast(tickOf)) || last
}

/** What the repeats of one name come to. A box's name alone ticks it. */
export function meantBy(repeats: readonly SentField[], isBox: boolean): Sent {
  const { value, sentAs } = winnerOf(repeats, isBox)
  return isBox && sentAs === 'bare' ? 'true' : value
}

/** The value for one name, or `undefined` if it is as good as absent. */
export function fromSent(repeats: readonly SentField[], variant: Single, place: Place): unknown {
  const isBox = variant.kind === 'string' ? variant.isBox : isCheckbox(variant)
  const sent = meantBy(repeats, isBox)
  const { sentAs } = repeats.at(-1) as SentField
  if (typeof sent === 'string') {
    // A name alone is a flag, if the schema has one there.
    if (sentAs === 'bare' && !isBox) place.report.doubts++
    if (variant.kind !== 'file' && variant.kind !== 'any') return fromText(sent, variant, place)
    if (sent === '' && (variant.kind === 'file' || variant.isNamed)) return undefined
    place.report.filled++
    if (variant.kind === 'any') return sent
    return refuse(place, sentAs === 'part' ? NEEDS_FILENAME : NEEDS_MULTIPART, 'overrules', sent)
  }
  place.report.filled++
  if (sent instanceof Parsed) return fromParsed(sent.value, variant, place)
  if (sent !== UNSTORED && variant.kind === 'file')
    return checkFile(sent as TempFile, variant, place)
  if (sent !== UNSTORED && variant.kind === 'any' && variant.isNamed) return storedFile(sent)
  return refuse(place, UNWANTED_FILE, 'overrules')
}

function fromParsed(value: unknown, variant: Single, { report }: Place): unknown {
  if (variant.kind === 'any') return value
  const fits =
    variant.kind === 'literal' ? variant.values.includes(value) : typeof value === variant.kind
  if (!fits || Number.isNaN(value)) report.misfits++
  if (!fits || variant.kind !== 'string' || variant.isPlain) return value
  if (value === '' || (report.isTrial && !hasFormOf(value as string, variant))) report.doubts++
  const text = (variant.format === 'uuid' && hyphenatedUuid(value as string)) || value
  if (text !== value) report.repairs++
  return text
}

export function checkFile(file: TempFile, variant: FileVariant, place: Place): TempFile {
  const { types, maxBytes = file.size } = variant
  // It got this far under the limit of another variant.
  if (file.size > maxBytes) refuse(place, tooLarge(maxBytes), 'seconds')
  if (types.length === 0 || types.some(({ name }) => name === file.type)) return file
  const match = types.find(({ matches }) => matches(file))
  const names = types.map(({ name }) => name)
  if (match) place.report.respellings.push([file, match.name])
  else refuse(place, wrongType(names, file.type), 'seconds')
  return file
}
