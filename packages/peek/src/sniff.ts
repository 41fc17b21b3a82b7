import { claimsOf, type Declared, type Kind, UNKNOWN } from './claims'
import { formatsShownBy, SIGNED } from './formats'

/** How many of a file's first bytes decide its kind. */
export const SNIFF_LENGTH = 512

const MEDIA = /^(?:image|audio|video|font)\//
const MEDIA_WRITTEN_AS_TEXT = new Set(['svg', 'pbm', 'pgm', 'ppm', 'xbm', 'xpm', 'dxf', 'm3u'])
const isControl = (byte: number) => byte < 0x09 || (byte > 0x0d && byte < 0x1b)

/**
 * Finds what a file is from its first bytes. If they show no known format, its declared type or
 * else its name is believed, unless that format has a signature. Failing all, it is `bin`.
 */
export function sniff(bytes: Uint8Array, declared: Declared = {}): Kind {
  const head = Buffer.from(bytes.buffer, bytes.byteOffset, Math.min(bytes.length, SNIFF_LENGTH))
  const claims = claimsOf(declared)
  for (const { ext, type, variants = [], isShort } of formatsShownBy(head)) {
    const variant = claims.find((claim) => variants.includes(claim.ext))
    const isClaimed = claims.some((claim) => claim.ext === ext)
    // A name may refine a declared zip to a docx, but it may not turn a declared mp4 into an m4a.
    if (variant && (ext === 'zip' || claims[0]?.ext !== ext)) return variant
    if (isClaimed || !isShort) return { ext, type }
  }
  return claims.find((claim) => isBelievable(claim, head)) ?? { ...UNKNOWN }
}

function isBelievable({ ext, type }: Kind, head: Buffer): boolean {
  if (SIGNED.has(ext)) return false
  // Else a page would pass `image/*` under the name of any rare image format.
  return !MEDIA.test(type) || MEDIA_WRITTEN_AS_TEXT.has(ext) || head.some(isControl)
}
