const MAX_BYTES = 255
const EXTENSION = /\.[^.]{1,16}$/
// Joiners stay: Persian and emoji need them.
const INVISIBLE = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu
const FORBIDDEN_ON_WINDOWS = /[<>:"|?*]/g
// A leading dot hides a file, and servers obey some that have one, such as `.htaccess`.
const LEADING_DOTS = /^[.\s]+/
const DEVICE_ON_WINDOWS = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i

/** Makes a client's file name safe as one path component on Linux, macOS and Windows. */
export function safeName(rawName: string, fallbackExt: string): string {
  const base = rawName.slice(Math.max(rawName.lastIndexOf('/'), rawName.lastIndexOf('\\')) + 1)
  const visible = base.replace(INVISIBLE, '').replace(FORBIDDEN_ON_WINDOWS, '_')
  const name = shorten(withoutTrailingDots(visible.replace(LEADING_DOTS, '')))
  if (!name) return `upload.${fallbackExt}`
  return DEVICE_ON_WINDOWS.test(name) ? shorten(`_${name}`) : name
}

/** Windows drops trailing dots and spaces, which would turn `a.exe.` into `a.exe` unseen. */
function withoutTrailingDots(name: string): string {
  let end = name.length
  while (end > 0 && /[.\s]/.test(name.charAt(end - 1))) end--
  return name.slice(0, end)
}

function shorten(name: string): string {
  if (Buffer.byteLength(name) <= MAX_BYTES) return name
  const extension = EXTENSION.exec(name)?.[0] ?? ''
  const room = new Uint8Array(MAX_BYTES - Buffer.byteLength(extension))
  const { read } = new TextEncoder().encodeInto(name, room)
  return withoutTrailingDots(name.slice(0, read) + extension)
}
