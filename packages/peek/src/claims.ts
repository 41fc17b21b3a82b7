import { usualExtension } from '@bodycap/limits/internal'
import { parseContentType } from '@bodycap/text'
import mime from 'mime-types'
import { FORMATS } from './formats'

/** What a file is: an extension without its dot, and a media type without parameters. */
export interface Kind {
  ext: string
  type: string
}

/** What a client says of a file. */
export interface Declared {
  /** Its `Content-Type`. */
  type?: string
  /** Its file name. */
  name?: string
}

export const UNKNOWN: Kind = Object.freeze({ ext: 'bin', type: 'application/octet-stream' })

const MEDIA_TYPE = /^[\w!#$&^.+-]{1,127}\/[\w!#$&^.+-]{1,127}$/
const EXTENSION = /\.([a-z\d]{1,16})$/

/** Types that clients send and the registry lacks, or lists under a rarer extension. */
const EXT_BY_TYPE = new Map([
  ...FORMATS.map(({ type, ext }) => [type, ext] as const),
  ['image/jpg', 'jpg'],
  ['image/pjpeg', 'jpg'],
  ['image/x-png', 'png'],
  ['audio/mp3', 'mp3'],
  ['application/x-pdf', 'pdf'],
  ['application/x-gzip', 'gz'],
  ['application/x-zip-compressed', 'zip'],
  ['application/x-msdownload', 'exe'],
])
const TYPE_BY_EXT = new Map(FORMATS.map(({ type, ext }) => [ext, type]))

function typeOfExtension(ext: string): string | undefined {
  return TYPE_BY_EXT.get(ext) ?? (mime.types[ext] as string | undefined)
}

/** The usual extension of a media type that has one. */
export function extensionOfType(type: string): string | undefined {
  const ext = EXT_BY_TYPE.get(type) ?? mime.extensions[type]?.[0]
  return ext && usualExtension(ext)
}

/** The kinds that a file is said to be: by its declared type, then by its name. */
export function claimsOf(declared: Declared): Kind[] {
  const { value } = parseContentType(declared.type)
  const type = value !== UNKNOWN.type && MEDIA_TYPE.test(value) ? value : undefined
  const typeExt = type && extensionOfType(type)
  const suffix = EXTENSION.exec(declared.name?.slice(-17).toLowerCase() ?? '')?.[1]
  const nameExt = suffix && usualExtension(suffix)
  const nameType = nameExt && typeOfExtension(nameExt)

  const claims: Kind[] = []
  if (type && typeExt) claims.push({ ext: typeExt, type: TYPE_BY_EXT.get(typeExt) ?? type })
  // A type with no known extension is still the best word on a file whose name says no more.
  const unlistedType = typeExt ? undefined : type
  if (nameExt) {
    const isTelling = nameType && nameType !== UNKNOWN.type
    claims.push({ ext: nameExt, type: isTelling ? nameType : (unlistedType ?? UNKNOWN.type) })
  }
  if (unlistedType) claims.push({ ext: UNKNOWN.ext, type: unlistedType })
  return claims
}
