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
  /** Other extensions that its files go by. They count only where they are asked for. */
  aliases?: string[]
  /** Many formats are built on it: those with a type that this matches, and unregistered ones. */
  holds?: RegExp
}

const words = (list: string) => list.split(' ')
const hasAt = (head: Buffer, offset: number, text: string) =>
  head[offset] === text.charCodeAt(0) &&
  head.toString('latin1', offset, offset + text.length) === text
const startsWith =
  (...texts: string[]) =>
  (head: Buffer) =>
    texts.some((text) => hasAt(head, 0, text))
const isBox = (head: Buffer) => head[0] === 0 && hasAt(head, 4, 'ftyp')
const hasBrand = (brands: RegExp) => (head: Buffer) =>
  isBox(head) && brands.test(head.toString('latin1', 8, 12))
// The PE header can lie past the head, but no text has the NULs of the header before it.
const isDosProgram = (head: Buffer) => hasAt(head, 0, 'MZ') && head.subarray(0, 64).includes(0)
export const hasFrameSync = (head: Buffer) => head[0] === 0xff && (head[1] ?? 0) >= 0xe0
const isLongWave = (head: Buffer) => startsWith('RF64', 'BW64')(head) && hasAt(head, 8, 'WAVE')
const isMachO = startsWith('\xcf\xfa\xed\xfe', '\xce\xfa\xed\xfe', '\xfe\xed\xfa')

const known = (ext: string, type: string, more: Partial<Format> = {}): Format => ({
  ext,
  type,
  names: more.test ? undefined : [ext],
  ...more,
})

const ZIP = {
  variants: words(
    'docx docm dotx xlsx xlsm xlsb xltx pptx pptm ppsx potx vsdx odt ods odp odg ott epub ' +
      'jar war ear apk aar ipa xpi kmz cbz 3mf usdz xps pages numbers pkpass whl nupkg vsix',
  ),
  aliases: words('key oxps aab appx msix'),
  holds: /\+zip$|opendocument|openxmlformats|macroenabled|sun\.xml/,
}
// An Office document with a password is a compound file too.
const COMPOUND = {
  names: ['doc'],
  variants: words('doc xls ppt msg msi vsd'),
  aliases: words('db dot pub wps'),
  holds: /openxmlformats|vnd\.ms-|visio/,
}
const TIFF = { variants: words('dng nef arw cr2'), holds: /tiff|^image\/x-.*(?:raw|pef|sr2)/ }
const MP4 = { aliases: words('mp4 m4a m4b m4p m4r m4v f4v mov qt 3gp 3gpp 3g2'), holds: /mp4/ }
const OGG = { aliases: words('ogg oga ogv spx'), holds: /ogg/ }
const HEIF = { aliases: words('hif heics heifs') }
const EXE = 'application/vnd.microsoft.portable-executable'

/**
 * The first match wins, so a format stands before any that it is a special case of. The commonest
 * uploads come first, with tests of their own, as asking the library is slow.
 */
export const FORMATS: readonly Format[] = [
  known('jpg', 'image/jpeg', {
    test: startsWith('\xff\xd8\xff'),
    aliases: words('jfif pjpeg pjp mpo'),
  }),
  known('png', 'image/png', { test: startsWith('\x89PNG\r\n\x1a\n'), variants: ['apng'] }),
  known('pdf', 'application/pdf', { test: startsWith('%PDF'), variants: ['ai'] }),
  known('gif', 'image/gif'),
  known('webp', 'image/webp'),
  known('tif', 'image/tiff', { names: ['tif', 'tiff', 'cr2'], ...TIFF }),
  known('tif', 'image/tiff', { test: startsWith('II+\0', 'MM\0+'), ...TIFF }),
  known('psd', 'image/vnd.adobe.photoshop', { aliases: ['psb'] }),
  known('jxl', 'image/jxl', { test: startsWith('\0\0\0\x0cJXL ') }),
  known('jxl', 'image/jxl', { test: startsWith('\xff\x0a'), isShort: true }),
  known('avif', 'image/avif', { test: hasBrand(/^avi[fs]$/) }),
  known('heic', 'image/heic', {
    test: hasBrand(/^he(i[cxms]|v[cx])$/),
    variants: ['heif'],
    ...HEIF,
  }),
  known('heif', 'image/heif', { test: hasBrand(/^m[is]f1$/), variants: ['heic', 'avif'], ...HEIF }),
  known('cr3', 'image/x-canon-cr3', { test: hasBrand(/^crx $/) }),
  known('mov', 'video/quicktime', { test: hasBrand(/^qt {2}$/), ...MP4 }),
  known('m4a', 'audio/mp4', { test: hasBrand(/^M4[ABP] $/), variants: ['m4b'], ...MP4 }),
  known('3gp', 'video/3gpp', { test: hasBrand(/^3g/), variants: ['3g2', 'm4a', 'mp4'], ...MP4 }),
  known('mp4', 'video/mp4', { test: isBox, variants: words('m4a m4b m4v 3gp mov'), ...MP4 }),
  known('webm', 'video/webm', {
    names: ['webm'],
    test: (head) => head.subarray(0, 64).includes('webm'),
    variants: ['weba'],
    aliases: ['mkv', 'mka'],
  }),
  known('mkv', 'video/x-matroska', { variants: words('mka webm weba'), aliases: ['mks', 'mk3d'] }),
  known('avi', 'video/x-msvideo'),
  known('wmv', 'video/x-ms-wmv', { variants: ['wma', 'asf'] }),
  known('mpg', 'video/mpeg', {
    names: ['mpg', 'mpeg'],
    test: startsWith('\0\0\x01'),
    aliases: words('mpe m1v m2v vob'),
  }),
  known('ogv', 'video/ogg', { names: ['ogv', 'ogm'], variants: ['ogg'], ...OGG }),
  known('ogg', 'audio/ogg', {
    names: words('ogg oga spx ogx'),
    variants: words('opus ogv ogx'),
    ...OGG,
  }),
  known('wav', 'audio/wav', { aliases: ['wave', 'bwf'] }),
  known('wav', 'audio/wav', { test: isLongWave, aliases: words('wave bwf rf64') }),
  known('flac', 'audio/flac'),
  known('aif', 'audio/x-aiff', {
    test: (head) => hasAt(head, 0, 'FORM') && hasAt(head, 8, 'AIF'),
    aliases: ['aiff', 'aifc'],
  }),
  known('mid', 'audio/midi', { aliases: ['midi', 'kar'] }),
  known('woff', 'font/woff'),
  known('woff2', 'font/woff2'),
  known('pdf', 'application/pdf', { test: startsWith('\xef\xbb\xbf%PDF'), variants: ['ai'] }),
  known('ps', 'application/postscript', { variants: ['eps', 'ai'] }),
  known('eps', 'application/postscript', { test: startsWith('\xc5\xd0\xd3\xc6'), aliases: ['ai'] }),
  known('rtf', 'application/rtf', { aliases: ['doc'] }),
  known('zip', 'application/zip', ZIP),
  known('cfb', 'application/x-cfb', COMPOUND),
  known('gz', 'application/gzip', {
    test: startsWith('\x1f\x8b\x08'),
    variants: ['tgz', 'svgz'],
    holds: /gzip/,
  }),
  known('zst', 'application/zstd', { test: startsWith('\x28\xb5\x2f\xfd'), holds: /zstd/ }),
  known('xz', 'application/x-xz', { aliases: ['txz'], holds: /xz/ }),
  known('7z', 'application/x-7z-compressed'),
  known('rar', 'application/vnd.rar', { variants: ['cbr'] }),
  known('tar', 'application/x-tar', { aliases: ['ova'], holds: /tar$/ }),
  known('dcm', 'application/dicom', { aliases: ['dicom'] }),
  known('sqlite', 'application/vnd.sqlite3', { aliases: words('sqlite3 db db3'), holds: /sqlite/ }),
  known('wasm', 'application/wasm'),
  known('elf', 'application/x-executable', { names: ['ELF'], aliases: words('so appimage') }),
  known('macho', 'application/x-mach-binary', { test: isMachO, aliases: ['dylib'] }),
  // A macOS program for several processors starts as a Java class does.
  known('class', 'application/java-vm', {
    test: startsWith('\xca\xfe\xba\xbe'),
    aliases: ['dylib'],
  }),
  known('exe', EXE, { test: isDosProgram, variants: ['dll'], aliases: words('sys scr efi') }),
  known('exe', EXE, { isShort: true, variants: ['dll'] }),
  known('bz2', 'application/x-bzip2', { isShort: true, aliases: ['tbz2'] }),
  known('bmp', 'image/bmp', { isShort: true }),
  known('ico', 'image/vnd.microsoft.icon', { isShort: true }),
  known('ttf', 'font/ttf', { isShort: true, variants: ['otf'] }),
  known('otf', 'font/otf', { isShort: true }),
  known('mov', 'video/quicktime', { isShort: true }),
  known('mp3', 'audio/mpeg', { test: startsWith('ID3'), isShort: true, variants: ['aac', 'flac'] }),
  known('mp3', 'audio/mpeg', {
    test: hasFrameSync,
    isShort: true,
    variants: ['aac'],
    aliases: ['mp2'],
  }),
]
