import { inspect } from 'node:util'

const INSTEAD_OF = new Map([
  ['urlencoded', "the limit 'form'"],
  ['files', "the limit 'file' for a size, or counts.files for a number"],
  ['fields', "the limit 'form' for a size, or counts.fields for a number"],
  ['filesize', "the limit 'file'"],
])

const ROCKET_NAMES = new Map([
  ['string', 'text'],
  ['bytes', 'raw'],
  ['data-form', 'multipart'],
])

const USUAL_EXTENSION = new Map([
  ['jpeg', 'jpg'],
  ['jpe', 'jpg'],
  ['tiff', 'tif'],
  ['htm', 'html'],
  ['yml', 'yaml'],
  ['mpeg', 'mpg'],
])

/** One spelling for each kind of file that has several extensions. */
export function usualExtension(ext: string): string {
  return USUAL_EXTENSION.get(ext) ?? ext
}

export function canonicalName(name: string): string {
  const [first = '', ...rest] = name.toLowerCase().split('/')
  if (first === 'file' && rest[0]) rest[0] = usualExtension(rest[0])
  return [ROCKET_NAMES.get(first) ?? first, ...rest].join('/')
}

/** The canonical form of a name that is being set. Throws for one that could never apply. */
export function settableName(name: string): string {
  const canonical = canonicalName(name)
  const segments = canonical.split('/')
  const instead = INSTEAD_OF.get(segments[0] ?? '')
  if (instead) throw new TypeError(`No reader uses a limit named ${inspect(name)}: set ${instead}`)
  if (segments.includes('')) {
    throw new TypeError(`The limit name ${inspect(name)} has an empty segment`)
  }
  if (canonical.startsWith('file/.')) {
    throw new TypeError(`The limit name ${inspect(name)} takes its extension without a dot`)
  }
  return canonical
}

/** Finds `a/b/c`, or failing that `a/b`, then `a`. */
export function findByName<T>(entries: ReadonlyMap<string, T>, name: string): T | undefined {
  let candidate = name
  for (;;) {
    const entry = entries.get(candidate)
    if (entry !== undefined) return entry
    const slash = candidate.lastIndexOf('/')
    if (slash < 0) return undefined
    candidate = candidate.slice(0, slash)
  }
}
