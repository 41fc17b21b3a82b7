// The dearest bytes of each kind of decoder.
import { asText, asUrlencoded, compressed, fill, listOf, MiB, type Shape } from '../shape'

const lossyText = (charset: string, unit: string): Shape => ({
  reader: ({ text }) => text({ lossy: true }),
  body: (scale) => compressed(asText(charset, fill(MiB * scale, unit))),
})

export const TEXT: Record<string, Shape> = {
  'text-utf-8': lossyText('utf-8', '\xff'),
  'text-ascii': lossyText('us-ascii', '\xff'),
  'text-windows-1252': lossyText('latin1', '\x80'),
  'text-utf-16': lossyText('utf-16', '\x00\xd8'),
  'text-utf-32': lossyText('utf-32', '\x00\xf6\x01\x00'),
  'text-gb18030': lossyText('gb18030', '\x84\x31\xa4\x39'),
  'text-iso-2022-jp': lossyText('iso-2022-jp', '\x1b$B'),
  'urlencoded-legacy-fields': {
    reader: ({ urlencoded }) => urlencoded({ defaultCharset: 'shift_jis' }),
    body: (scale) => asUrlencoded(listOf(10_000 * scale, (at) => `%B1${at}=%B1`).join('&')),
  },
}
