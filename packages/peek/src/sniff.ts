import type { OwnKind } from '@bodycap/limits'
import type { Accepted } from './accepted'
import { type Claims, claimsBy, type Declared, inOrder, type Kind, UNKNOWN } from './claims'
import { Content, isSure, mayBePadded } from './content'
import { extensionsOfType } from './registry'

/** A file's kind, as `sniff()` finds it and as it is best named for those who accept it. */
export interface Identity {
  found: Kind
  kind: Kind
  /** Whether a signature may yet come, after padding. */
  isOpen: boolean
}

/** Text that no browser or server runs, so a client may choose these extensions freely. */
const INERT_TEXT =
  /^(?:csv|tsv|md|markdown|rst|json|jsonl|ndjson|geojson|yaml|toml|ts|srt|vtt|ics|vcf|sql|pem|crt|cer|csr|key)$/
const INERT_XML = /^(?:gpx|kml|tcx|gml|rss|atom|xsd|xlf|musicxml)$/

/**
 * Finds what a file is from its first bytes. If they show no known format, its declared type or
 * else its name is believed, unless that format has a signature. Failing all, it is `bin`.
 */
export function sniff(bytes: Uint8Array, declared: Declared = {}): Kind {
  return identify(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), declared).kind
}

/** `sniff()`, with the app's own kinds. A claim that is accepted wins unless it is contradicted. */
export function identify(
  head: Buffer,
  declared: Declared,
  own: readonly OwnKind[] = [],
  accepted?: Accepted,
): Identity {
  const claims = claimsBy(declared, own)
  const ordered = inOrder(claims)
  const content = new Content(head, ordered, own)
  const found = likeliest(content, ordered)
  const kind = (accepted && choose(accepted, content, claims, found, declared.name)) ?? found
  return { found, kind, isOpen: content.formats.length === 0 && ordered.some(mayBePadded) }
}

function likeliest(content: Content, claims: Kind[]): Kind {
  for (const { ext, type, variants = [] } of content.formats) {
    const variant = claims.find((claim) => variants.includes(claim.ext) && content.confirm(claim))
    // A name may refine a declared zip to a docx, but it may not turn a declared mp4 into an m4a.
    if (variant && (ext === 'zip' || claims[0]?.ext !== ext)) return variant
    if (claims.some((claim) => claim.ext === ext)) return { ext, type }
  }
  const shown = content.formats.find(isSure)
  if (shown) return { ext: shown.ext, type: shown.type }
  return claims.map((claim) => content.confirm(claim)).find(Boolean) ?? { ...UNKNOWN }
}

function choose(
  accepted: Accepted,
  content: Content,
  { byName, byType }: Claims,
  found: Kind,
  name = '',
): Kind | undefined {
  const named = byName && content.confirm(byName)
  const typed = byType && content.confirm(byType)
  const both = named && typed && { ext: named.ext, type: typed.type }
  const agreed = both && extensionsOfType(both.type).includes(both.ext) ? both : undefined
  if (byName && accepted.listsExtension(byName.ext, name)) {
    if (named) return agreed ?? named
    if (content.mayHold(byName)) return byName
  }
  const renamed = both && isInert(both) ? both : undefined
  const kinds = [agreed, named, renamed, found, typed].filter((kind) => kind !== undefined)
  return (
    kinds.find(({ ext, type }) => ext !== UNKNOWN.ext && accepted.listsType(type)) ??
    kinds.find(accepted.matches)
  )
}

/** Whether a general type may keep the name's extension, which `accept` has not vouched for. */
function isInert({ ext, type }: Kind): boolean {
  if (type === 'text/plain') return INERT_TEXT.test(ext)
  return (type === 'text/xml' || type === 'application/xml') && INERT_XML.test(ext)
}
