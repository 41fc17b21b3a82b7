import { filetypename } from 'magic-bytes.js'

/** A format that shows in a file's first bytes. */
export interface Format {
  ext: string
  type: string
  /** What magic-bytes.js calls its signatures. */
  names?: string[]
  /** A further test, or the only one where the library is not asked. */
  test?(head: Buffer): boolean
  /** Ordinary text can start this way, so it counts only if the declared type or name agrees. */
  isShort?: true
  /** Formats with the same signature, which a declared type or name may choose. */
  variants?: string[]
}

const words = (list: string) => list.split(' ')
const hasAt = (head: Buffer, offset: number, text: string) =>
  head[offset] === text.charCodeAt(0) &&
  head.toString('latin1', offset, offset + text.length) === text
const startsWith = (text: string) => (head: Buffer) => hasAt(head, 0, text)
const isBox = (head: Buffer) => head[0] === 0 && hasAt(head, 4, 'ftyp')
const hasBrand = (brands: RegExp) => (head: Buffer) =>
  isBox(head) && brands.test(head.toString('latin1', 8, 12))
const hasPeHeader = (head: Buffer) =>
  head.length >= 64 && hasAt(head, head.readUInt32LE(60), 'PE\0\0')
const hasFrameSync = (head: Buffer) => head[0] === 0xff && (head[1] ?? 0) >= 0xe0

const known = (ext: string, type: string, more: Partial<Format> = {}): Format => ({
  ext,
  type,
  names: more.test ? undefined : [ext],
  ...more,
})

const ZIPS = words(
  'docx docm dotx xlsx xlsm xlsb xltx pptx pptm ppsx potx vsdx odt ods odp odg ott epub ' +
    'jar war ear apk aar ipa xpi kmz cbz 3mf usdz xps pages numbers pkpass whl nupkg vsix',
)
const RAW_PHOTOS = words('dng nef arw cr2')
const EXE = 'application/vnd.microsoft.portable-executable'

/**
 * The first match wins, so a format stands before any that it is a special case of. The commonest
 * uploads come first, with tests of their own, as asking the library is slow.
 */
export const FORMATS: readonly Format[] = [
  known('jpg', 'image/jpeg', { test: startsWith('\xff\xd8\xff') }),
  known('png', 'image/png', { test: startsWith('\x89PNG\r\n\x1a\n'), variants: ['apng'] }),
  known('pdf', 'application/pdf', { test: startsWith('%PDF'), variants: ['ai'] }),
  known('gif', 'image/gif'),
  known('webp', 'image/webp'),
  known('tif', 'image/tiff', { names: ['tif', 'tiff', 'cr2'], variants: RAW_PHOTOS }),
  known('psd', 'image/vnd.adobe.photoshop'),
  known('jxl', 'image/jxl', { test: startsWith('\0\0\0\x0cJXL ') }),
  known('jxl', 'image/jxl', { test: startsWith('\xff\x0a'), isShort: true }),
  known('avif', 'image/avif', { test: hasBrand(/^avi[fs]$/) }),
  known('heic', 'image/heic', { test: hasBrand(/^he(i[cxms]|v[cx])$/), variants: ['heif'] }),
  known('heif', 'image/heif', { test: hasBrand(/^m[is]f1$/), variants: ['heic', 'avif'] }),
  known('cr3', 'image/x-canon-cr3', { test: hasBrand(/^crx $/) }),
  known('mov', 'video/quicktime', { test: hasBrand(/^qt {2}$/) }),
  known('m4a', 'audio/mp4', { test: hasBrand(/^M4[ABP] $/), variants: ['m4b'] }),
  known('3gp', 'video/3gpp', { test: hasBrand(/^3g/), variants: ['3g2', 'm4a', 'mp4'] }),
  known('mp4', 'video/mp4', { test: isBox, variants: words('m4a m4b m4v 3gp mov') }),
  known('webm', 'video/webm', {
    names: ['webm'],
    test: (head) => head.subarray(0, 64).includes('webm'),
    variants: ['weba'],
  }),
  known('mkv', 'video/x-matroska', { variants: words('mka webm weba') }),
  known('avi', 'video/x-msvideo'),
  known('wmv', 'video/x-ms-wmv', { variants: ['wma', 'asf'] }),
  known('mpg', 'video/mpeg', { names: ['mpg', 'mpeg'], test: startsWith('\0\0\x01') }),
  known('ogv', 'video/ogg', { names: ['ogv', 'ogm'], variants: ['ogg'] }),
  known('ogg', 'audio/ogg', { names: words('ogg oga spx ogx'), variants: words('opus ogv ogx') }),
  known('wav', 'audio/wav'),
  known('flac', 'audio/flac'),
  known('aif', 'audio/x-aiff', { names: ['aiff'] }),
  known('mid', 'audio/midi'),
  known('woff', 'font/woff'),
  known('woff2', 'font/woff2'),
  known('pdf', 'application/pdf', { test: startsWith('\xef\xbb\xbf%PDF'), variants: ['ai'] }),
  known('ps', 'application/postscript', { variants: ['eps', 'ai'] }),
  known('rtf', 'application/rtf'),
  known('zip', 'application/zip', { variants: ZIPS }),
  known('cfb', 'application/x-cfb', { names: ['doc'], variants: words('doc xls ppt msg msi vsd') }),
  known('gz', 'application/gzip', { test: startsWith('\x1f\x8b\x08'), variants: ['tgz', 'svgz'] }),
  known('zst', 'application/zstd', { test: startsWith('\x28\xb5\x2f\xfd') }),
  known('xz', 'application/x-xz'),
  known('7z', 'application/x-7z-compressed'),
  known('rar', 'application/vnd.rar', { variants: ['cbr'] }),
  known('tar', 'application/x-tar'),
  known('dcm', 'application/dicom'),
  known('sqlite', 'application/vnd.sqlite3'),
  known('wasm', 'application/wasm'),
  known('elf', 'application/x-executable', { names: ['ELF'] }),
  known('exe', EXE, { names: ['exe'], test: hasPeHeader, variants: ['dll'] }),
  known('exe', EXE, { isShort: true, variants: ['dll'] }),
  known('bz2', 'application/x-bzip2', { isShort: true }),
  known('bmp', 'image/bmp', { isShort: true }),
  known('ico', 'image/vnd.microsoft.icon', { isShort: true }),
  known('ttf', 'font/ttf', { isShort: true, variants: ['otf'] }),
  known('otf', 'font/otf', { isShort: true }),
  known('mov', 'video/quicktime', { isShort: true }),
  known('mp3', 'audio/mpeg', { test: startsWith('ID3'), isShort: true, variants: ['aac', 'flac'] }),
  known('mp3', 'audio/mpeg', { test: hasFrameSync, isShort: true, variants: ['aac'] }),
  // Readers of PDF allow a few bytes of anything before the header.
  known('pdf', 'application/pdf', { test: (head) => head.includes('%PDF-'), isShort: true }),
]

/** Extensions of the formats whose files must have a signature. */
export const SIGNED = new Set(FORMATS.flatMap(({ ext, variants = [] }) => [ext, ...variants]))

/** Lazy, as the first match nearly always settles it. */
export function* formatsShownBy(head: Buffer): Generator<Format> {
  let found: string[] | undefined
  const isFound = (name: string) => {
    found ??= filetypename(head)
    return found.includes(name)
  }
  for (const format of FORMATS) {
    const { names, test } = format
    if ((!names || names.some(isFound)) && (!test || test(head))) yield format
  }
}
