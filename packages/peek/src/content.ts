// What a file's first bytes show, and which claims they contradict.
import type { OwnKind } from '@bodycap/limits'
import { type Kind, UNKNOWN } from './claims'
import { FORMATS, type Format, hasFrameSync } from './formats'
import { extensionsOfType, typeOfExtension } from './registry'

/** How many of a file's first bytes decide its kind. */
export const SNIFF_LENGTH = 512
/** How many are searched for the start of what claims to be a PDF or an MP3. */
export const PADDED_LENGTH = 16 * 1024

const MEDIA = /^(?:image|audio|video|font)\//
const MEDIA_WRITTEN_AS_TEXT = new Set('svg pbm pgm ppm xbm xpm dxf m3u m3u8 pls'.split(' '))
/** The registry knows these as video, or not at all. */
const SOURCE_CODE = new Set(['ts', 'mts', 'cts', 'tsx', 'py', 'rb', 'rs', 'go'])
/** Extensions of the formats whose files must have a signature. */
const SIGNED = new Set(FORMATS.flatMap(({ ext, variants = [] }) => [ext, ...variants]))
for (const ext of ['jfif', 'sqlite3']) SIGNED.add(ext)

const isControl = (byte: number) => byte < 0x09 || (byte > 0x0d && byte < 0x1b)
const isPadding = (byte: number) => byte === 0 || byte === 0x20 || (byte >= 0x09 && byte <= 0x0d)
export const isMedia = (type: string) => MEDIA.test(type)

export class Content {
  /** The formats that it may be, the likeliest first. */
  readonly formats: Format[]
  readonly #head: Buffer

  constructor(
    bytes: Buffer,
    claims: Kind[],
    private readonly own: readonly OwnKind[],
  ) {
    this.#head = bytes.subarray(0, SNIFF_LENGTH)
    const builtIn = formatsShownBy(this.#head)
    if (!builtIn.some(isSure)) builtIn.push(...formatsAfterPadding(bytes, claims))
    this.formats = [
      ...own.filter(({ test }) => test(this.#head)),
      ...builtIn.filter((format) => !this.#isOwn(format)),
    ]
  }

  /** The claim, if the content bears it out, or shows no format and could be that one. */
  confirm(claim: Kind): Kind | undefined {
    const { ext, type } = claim
    if (this.#isOwn(claim)) return this.formats.some((it) => it.ext === ext) ? claim : undefined
    const format = this.formats.find((candidate) => goesBy(candidate, claim))
    if (format) return typeOfExtension(ext) ? claim : { ext, type: format.type }
    if (this.formats.some(isSure) || SIGNED.has(ext)) return undefined
    if (MEDIA_WRITTEN_AS_TEXT.has(ext) || this.#head.some(isControl)) return claim
    if (SOURCE_CODE.has(ext) && type === typeOfExtension(ext)) return { ext, type: 'text/plain' }
    // Else a page would pass `image/*` under the name of any rare image format.
    return isMedia(type) ? undefined : claim
  }

  /** Whether the content is a container, such as zip, and the claim is unknown enough to be one. */
  mayHold(claim: Kind): boolean {
    const isContainer = this.formats.some(({ holds }) => holds)
    const { ext, type } = claim
    if (!isContainer || this.#isOwn(claim) || SIGNED.has(ext) || SOURCE_CODE.has(ext)) return false
    const isRegistered = type !== UNKNOWN.type && extensionsOfType(type).length > 0
    return !isRegistered
  }

  #isOwn({ ext }: Kind): boolean {
    return this.own.some((kind) => kind.ext === ext)
  }
}

export const isSure = (format: Format) => !format.isShort

function goesBy({ ext, variants, aliases, holds }: Format, claim: Kind): boolean {
  if (ext === claim.ext || variants?.includes(claim.ext) || aliases?.includes(claim.ext)) {
    return true
  }
  // The client may have made the type up, so only the registry's word counts.
  return holds?.test(typeOfExtension(claim.ext) ?? '') === true && claim.ext !== UNKNOWN.ext
}

let library: typeof import('magic-bytes.js') | undefined

/** Stops at the first that is sure. The library is loaded and asked only if need be. */
function formatsShownBy(head: Buffer): Format[] {
  let found: string[] | undefined
  const isFound = (name: string) => {
    library ??= require('magic-bytes.js') as typeof import('magic-bytes.js')
    found ??= library.filetypename(head)
    return found.includes(name)
  }
  const shown: Format[] = []
  for (const format of FORMATS) {
    const { names, test } = format
    if ((names && !names.some(isFound)) || (test && !test(head))) continue
    shown.push(format)
    if (isSure(format)) break
  }
  return shown
}

export const mayBePadded = ({ ext }: Kind) => ext === 'pdf' || ext === 'mp3'

function formatsAfterPadding(bytes: Buffer, claims: Kind[]): Format[] {
  if (!claims.some(mayBePadded)) return []
  const start = bytes.subarray(0, PADDED_LENGTH).findIndex((byte) => !isPadding(byte))
  if (start < 0) return []
  const rest = bytes.subarray(start, PADDED_LENGTH)
  // Readers of PDF also allow 1,024 bytes of anything before the header.
  if (rest.subarray(0, 1024 + '%PDF-'.length).includes('%PDF-')) {
    return [{ ext: 'pdf', type: 'application/pdf', isShort: true }]
  }
  const isMp3 = hasFrameSync(rest) || rest.toString('latin1', 0, 3) === 'ID3'
  return isMp3 ? [{ ext: 'mp3', type: 'audio/mpeg', isShort: true }] : []
}
