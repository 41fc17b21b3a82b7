import type { Sink } from '@bodycap/core/internal'
import type { PartHead } from '../parse/part-head'
import { broken } from '../parse/splitter'

/** A part of `multipart/form-data`, which always has a name. */
export type FormPart = PartHead & { field: string }

const NEVER_TEXT = /^(?:image\/(?!svg)|audio\/|video\/|application\/(?:pdf|zip|gzip)\s*(?:;|$))/i
const PLAIN_TEXT = /^text\/plain\s*(?:;|$)/i

/** A part whose type no text can have is a file, also without a file name. */
export function asFormPart(part: PartHead): FormPart {
  if (part.field === undefined) throw broken('a part has no name in its Content-Disposition')
  const isUnnamedFile = part.rawName === undefined && NEVER_TEXT.test(part.declaredType ?? '')
  return (isUnnamedFile ? { ...part, rawName: '' } : part) as FormPart
}

/** For a field that is meant to hold files: whether a part is one, by its file name or its type. */
export function looksLikeFile({ rawName, declaredType }: PartHead): boolean {
  return rawName !== undefined || (!!declaredType && !PLAIN_TEXT.test(declaredType))
}

/** A file input that was left alone sends an empty name and no bytes. That is no part at all. */
export function unlessUntouched(part: PartHead, open: () => Sink): Sink {
  return part.rawName === '' ? unlessEmpty(open) : open()
}

export function unlessEmpty(open: () => Sink): Sink {
  let sink: Sink | undefined
  return {
    write(chunk) {
      sink ??= open()
      return sink.write(chunk)
    },
    end: () => sink?.end(),
  }
}
