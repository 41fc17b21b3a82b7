// Which extensions go with which media types. The registry is large, so it loads on first need.
import { usualExtension } from '@bodycap/limits/internal'
import { FORMATS } from './formats'

let loaded: typeof import('mime-types') | undefined
const registry = () => (loaded ??= require('mime-types') as typeof import('mime-types'))

/** Types that clients send and the registry lacks or lists in part. The usual extension is first. */
const EXTENSIONS: Record<string, string> = {
  'image/jpg': 'jpg',
  'image/jpeg': 'jpg jfif',
  'image/pjpeg': 'jpg jfif',
  'image/x-png': 'png',
  'image/heif': 'heif heic hif',
  'image/heic': 'heic heif hif',
  'audio/mp3': 'mp3',
  'audio/mp4': 'm4a m4b m4r mp4',
  'audio/x-speex+ogg': 'spx',
  'audio/opus': 'opus',
  'audio/x-opus+ogg': 'opus',
  'audio/x-vorbis+ogg': 'ogg oga',
  'audio/vnd.wave': 'wav',
  'audio/vnd.dlna.adts': 'aac',
  'audio/aiff': 'aif aiff',
  'audio/mid': 'mid midi',
  'audio/webm': 'weba webm',
  'audio/ac3': 'ac3',
  'audio/x-mpegurl': 'm3u m3u8',
  'audio/x-scpls': 'pls',
  'audio/matroska': 'mka',
  'video/avi': 'avi',
  'video/vnd.avi': 'avi',
  'video/mp4': 'mp4 m4v',
  'video/ogg': 'ogv ogg',
  'video/vnd.dlna.mpeg-tts': 'ts m2ts mts',
  'text/x-markdown': 'md',
  'text/vcard': 'vcf',
  'text/rust': 'rs',
  'text/x-python': 'py',
  'text/vnd.trolltech.linguist': 'ts',
  'application/ogg': 'ogx ogg opus',
  'application/x-pdf': 'pdf',
  'application/gzip': 'gz tgz',
  'application/x-gzip': 'gz tgz',
  'application/x-bzip': 'bz2 bz',
  'application/x-compressed': 'tgz gz',
  'application/x-compressed-tar': 'tgz gz',
  'application/x-bzip-compressed-tar': 'tbz2 bz2',
  'application/x-xz-compressed-tar': 'txz xz',
  'application/x-zip-compressed': 'zip',
  'application/x-msdownload': 'exe',
  'application/x-photoshop': 'psd',
  'application/pkcs12': 'p12 pfx',
  'application/x-pem-file': 'pem crt cer key',
  'application/x-x509-ca-cert': 'der crt pem cer',
  'application/pkix-cert': 'cer crt der',
  'application/vnd.sqlite3': 'sqlite sqlite3 db db3',
  'application/x-sqlite3': 'sqlite sqlite3 db db3',
}
const EXT_BY_TYPE = new Map(FORMATS.map(({ type, ext }) => [type, ext]))
const TYPE_BY_EXT = new Map(FORMATS.map(({ type, ext }) => [ext, type]))

/** The type of a format that has a signature, in its usual spelling. */
export const typeOfFormat = (ext: string) => TYPE_BY_EXT.get(ext)

export function typeOfExtension(ext: string): string | undefined {
  return typeOfFormat(ext) ?? registry().types[ext]
}

/** The extensions of a media type, with the usual one first. */
export function extensionsOfType(type: string): string[] {
  return (EXTENSIONS[type]?.split(' ') ?? [])
    .concat(EXT_BY_TYPE.get(type) ?? [], registry().extensions[type] ?? [])
    .map(usualExtension)
}
