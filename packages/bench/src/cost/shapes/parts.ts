// What a multipart body can repeat: headers, parameters, escapes and delimiters.
import dropIn from 'bodycap/multer'
import { z } from 'zod'
import {
  asMultipart,
  compressed,
  fill,
  type Library,
  listOf,
  MiB,
  type Part,
  type Shape,
} from '../shape'

const reader = ({ multipart }: Library) => multipart()
const SHIFT_JIS: Part = { name: '_charset_', content: 'shift_jis' }

/** As many parts with `more` in their headers as the bound on all headers together admits. */
const heads = (more: string, first: Part[] = [], name = 'a'): Shape => ({
  reader,
  body(scale) {
    const count = Math.min(9999, Math.floor(5e6 / (name.length + more.length + 45))) * scale
    const parts = listOf(count, () => ({ name, content: '1', more }))
    return compressed(asMultipart([...first, ...parts]))
  },
})

const names = (name: string) => heads('', [], name)

/** Files full of `unit`, up to the limit on the whole body. */
const files = (unit: string, more = '', boundary?: string): Shape => ({
  reader,
  body(scale) {
    const part = { name: 'a', content: fill(24 * MiB, unit), more: `; filename="a"${more}` }
    return compressed(asMultipart(Array(4 * scale).fill(part), boundary))
  },
})

const encoded = (encoding: string, unit: string) =>
  files(unit, `\r\nContent-Transfer-Encoding: ${encoding}`)

/** Like multer, the drop-in inflates nothing. */
const onDropIn = ({ body }: Shape): Shape => ({
  reader: () => dropIn().any(),
  body: (scale) => ({ ...body(scale), brotli: false }),
  isDropIn: true,
})

const numbered = (length: number, item: (at: number) => string) => listOf(length, item).join('')

const legacyLines = heads('\r\na:\xb1'.repeat(3000), [SHIFT_JIS])
const LONG_BOUNDARY = 'b'.repeat(200)

export const PARTS: Record<string, Shape> = {
  'head-legacy-lines': legacyLines,
  'head-legacy-lines-multer': onDropIn(legacyLines),
  'head-invalid-lines': heads('\r\na:\xff'.repeat(90), [SHIFT_JIS]),
  'head-guessed-lines': heads('\r\na:\xff'.repeat(90)),
  'head-distinct-lines': heads(
    numbered(60, (at) => `\r\n${at}:\xff`),
    [SHIFT_JIS],
  ),
  'head-folds': heads(`\r\na:${'\r\n '.repeat(5000)}`),
  'head-parameters': heads(numbered(2000, (at) => `;${at}=""`)),
  'head-unclosed-quotes': heads(';a="\\"'.repeat(2500)),
  'head-escapes': heads(`; name*=''${'%ff'.repeat(5000)}`),
  'head-browser-escapes': names('%22'.repeat(5000)),
  'head-continuations': heads(numbered(1200, (at) => `;name*${at}=%`)),
  'head-encoded-words': heads(`; filename="${'=?koi8-r?Q?=C1?='.repeat(990)}"`),
  'head-encoded-names': names('=?koi8-r?Q?=C1?='.repeat(990)),
  'head-mixed-words': names('=?gbk?Q?a?==?l2?Q?a?='.repeat(700)),
  'head-short-mixed-words': names('=?gbk?Q?a?==?l2?Q?a?='.repeat(4)),
  'head-backslashes': names('\\\\'.repeat(8000)),
  'head-semicolons': heads(';'.repeat(16_000)),
  'head-repeated-lines': heads('\r\nContent-Type:a'.repeat(1000)),
  'head-invalid-names': heads(
    '\r\nContent-Type: \xff',
    [{ name: '_charset_', content: 'gb18030' }],
    '\xff',
  ),
  'head-unknown-charsets': heads("; name*=nope''a\r\nContent-Type: a/b; charset=win-1251"),
  'head-repeated-types': heads(`\r\nContent-Type: a${',a'.repeat(8000)}`),
  'head-types-in-form': {
    ...heads(`\r\nContent-Type: a${numbered(2000, (at) => `;${at}=""`)}`),
    reader: ({ form }) => form(z.object({ a: z.array(z.string()) })),
  },
  'untouched-inputs': {
    reader,
    body: (scale) =>
      compressed(
        asMultipart(Array(100_000 * scale).fill({ name: 'a', content: '', more: '; filename=""' })),
      ),
  },
  'empty-parts-verified': {
    reader: ({ multipart }) => multipart({ verify: () => true }),
    body: (scale) =>
      compressed({ ...asMultipart([]), bytes: fill(25 * MiB * scale, '--X\r\n\r\n\r\n') }),
  },
  'fields-before-files': {
    reader: ({ multipart }) => multipart({ onFile: ({ fields }) => fields.token !== 'no' }),
    body(scale) {
      const file = { name: 'f', content: '1', more: '; filename="a"' }
      const field = (at: number) => ({ name: `a${at}`, content: '\xc3\xb1' })
      const fields = listOf(10_000 * scale - 100, field)
      const lastOnes = listOf(100, (at) => [field(at), file]).flat()
      return compressed(asMultipart([...fields, ...lastOnes]))
    },
  },
  'plain-files': files('a'),
  'base64-padded-groups': encoded('base64', 'QQ=='),
  'base64-white-space': encoded('base64', 'Q '),
  'base64-lines': encoded('base64', `${'QUJD'.repeat(19)}\r\n`),
  'quoted-soft-breaks': encoded('quoted-printable', '=\r\n'),
  'quoted-escapes': encoded('quoted-printable', '=41'),
  'near-delimiters': files('\r\n--'),
  'near-long-delimiters': files(`\r\n--${LONG_BOUNDARY.slice(1)}`, '', LONG_BOUNDARY),
  'boundary-letters': files('b', '', LONG_BOUNDARY),
  'carriage-returns': files('\r'),
  dashes: files('-'),
  'carriage-returns-long': files('\r', '', LONG_BOUNDARY),
}
