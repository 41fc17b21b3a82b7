import type { OwnKind } from '@bodycap/limits'
import { usualExtension } from '@bodycap/limits/internal'
import { parseContentType } from '@bodycap/text'
import { extensionsOfType, typeOfExtension, typeOfFormat } from './registry'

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

/** The kinds that a file is said to be. */
export interface Claims {
  /** Its `ext` is `bin` if the type has no known extension. */
  byType: Kind | undefined
  byName: Kind | undefined
}

export const UNKNOWN: Kind = Object.freeze({ ext: 'bin', type: 'application/octet-stream' })

const MEDIA_TYPE = /^[\w!#$&^.+-]{1,127}\/[\w!#$&^.+-]{1,127}$/
const EXTENSION = /\.([a-z\d]{1,16})$/

export function claimsBy(declared: Declared, own: readonly OwnKind[]): Claims {
  const byType = claimByType(parseContentType(declared.type).value, own)
  const suffix = EXTENSION.exec(declared.name?.slice(-17).toLowerCase() ?? '')?.[1]
  if (!suffix) return { byType, byName: undefined }

  const ext = usualExtension(suffix)
  const type = own.find((kind) => kind.ext === ext)?.type ?? typeOfExtension(ext) ?? UNKNOWN.type
  // A type with no known extension is still the best word on a file whose name says no more.
  const borrowsType = type === UNKNOWN.type && byType?.ext === UNKNOWN.ext
  return { byType, byName: { ext, type: borrowsType ? byType.type : type } }
}

function claimByType(type: string, own: readonly OwnKind[]): Kind | undefined {
  if (type === UNKNOWN.type || !MEDIA_TYPE.test(type)) return undefined
  const ownExt = own.find((kind) => kind.type === type)?.ext
  if (ownExt) return { ext: ownExt, type }
  const [ext = UNKNOWN.ext] = extensionsOfType(type)
  return { ext, type: typeOfFormat(ext) ?? type }
}

/** The more telling first: the declared type, unless it has no known extension. */
export function inOrder({ byType, byName }: Claims): Kind[] {
  const claims = byType?.ext === UNKNOWN.ext ? [byName, byType] : [byType, byName]
  return claims.filter((claim) => claim !== undefined)
}

export function claimsOf(declared: Declared, own: readonly OwnKind[] = []): Kind[] {
  return inOrder(claimsBy(declared, own))
}
