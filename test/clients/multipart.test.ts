import { send } from '../support/client'
import { FORM_DATA, field, file, formOf } from '../support/forms'
import { frameworks } from '../support/frameworks'
import { echoForm, hex, latin1, refusal } from './echo'

const CD = 'Content-Disposition: form-data;'
const part = (content, ...headers) => ({ headers, content })
const A = `--B\r\n${CD} name="a"\r\n\r\n1\r\n`
const B = `--B\r\n${CD} name="b"\r\n\r\n2\r\n`
const raw = (body, type = FORM_DATA) => ({ type, body })
const withBoundary = (parameter, boundary) =>
  raw(`${A}--B--`.replaceAll('--B', `--${boundary}`), `multipart/form-data; ${parameter}`)
const inCharset = (charset, ...parts) => ({
  ...formOf(...parts),
  type: `${FORM_DATA}; charset=${charset}`,
})
const typed = (content, type) => part(content, `${CD} name="a"`, `Content-Type: ${type}`)
const encoded = (content, encoding) =>
  part(content, `${CD} name="a"`, `Content-Transfer-Encoding: ${encoding}`)

const FILE_NAMES = [
  ['filename="mañana.txt"', 'mañana.txt'],
  ['filename="a%22b.txt"', 'a"b.txt', 'a_b.txt'],
  ['filename="a\\"b.txt"', 'a"b.txt', 'a_b.txt'],
  ['filename="a"b.txt"', 'a"b.txt', 'a_b.txt'],
  ['filename="a%0D%0Ab.txt"', 'a\r\nb.txt', 'ab.txt'],
  ['filename="5%off.txt"', '5%off.txt'],
  ['filename="a%20b%2Fc.txt"', 'a%20b%2Fc.txt'],
  ['filename="a; name=b.txt"', 'a; name=b.txt'],
  ['filename="C:\\scans\\a.txt"', 'C:\\scans\\a.txt', 'a.txt'],
  ['filename="\\\\host\\share\\a.txt"', '\\\\host\\share\\a.txt', 'a.txt'],
  ['filename="../../x"', '../../x', 'x'],
  ['filename="CON.txt"', 'CON.txt', '_CON.txt'],
  [`filename="${'é'.repeat(300)}.txt"`, `${'é'.repeat(300)}.txt`, `${'é'.repeat(125)}.txt`],
  ['filename="a\x01\u202etxt.exe"', 'a\x01\u202etxt.exe', 'atxt.exe'],
  ['filename="holiday (2).jpg"', 'holiday (2).jpg'],
  ['filename=voilà', 'voilà'],
  ["filename=a.txt; filename*=utf-8''%C3%B1.txt", 'ñ.txt'],
  ["filename*=utf-8''%C3%B1.txt; filename=a.txt", 'ñ.txt'],
  ["filename*=iso-8859-1'es'%F1.txt", 'ñ.txt'],
  ["filename=a.txt; filename*=utf-8''", 'a.txt'],
  ["filename=a.txt; filename*=utf-8''%zz.txt", 'a.txt'],
  ["filename=a.txt; filename*=utf-8''b.txt%C", 'a.txt'],
  ["filename=a.txt; filename*=utf-8''%F1.txt", 'a.txt'],
  ["filename=a.txt; filename*=nope''b.txt", 'a.txt'],
  ["filename=a.txt; filename*=utf-8'b.txt", 'a.txt'],
  ['filename=a.txt; filename*=UTF-8', 'a.txt'],
  ["filename=a.txt; filename*0*=utf-8''%C3; filename*1*=%", 'a.txt'],
  [`filename="a;b.txt"; filename*=utf-8''a;b.txt`, 'a;b.txt'],
  ['filename*=%C3%B1.txt', 'ñ.txt'],
  ["filename*0*=utf-8''%C3; filename*1*=%B1; filename*2=.txt", 'ñ.txt'],
  ['filename="=?utf-8?B?w7EudHh0?="', 'ñ.txt'],
  ['filename="=?iso-8859-1?Q?=F1_1?= =?utf-8?Q?.txt?="', 'ñ 1.txt'],
  ['filename="=?utf-8?B?!!?="', '=?utf-8?B?!!?=', '=_utf-8_B_!!_='],
  ['\r\n\tFILENAME = "a.txt";', 'a.txt'],
]

const FIELDS = [
  ['a UTF-8 name', formOf(field('mañana', '1')), { mañana: '1' }],
  ['a Latin-1 name', formOf(part('1', latin1(`${CD} name="mañana"`))), { mañana: '1' }],
  ['a name that ends in a backslash', formOf(field('a\\', '1')), { 'a\\': '1' }],
  [
    'a typed part with a length',
    formOf(
      part('hi', `${CD} name=a`, 'Content-Type: text/plain; charset=utf-8', 'Content-Length: 2'),
    ),
    { a: 'hi' },
  ],
  ['a quoted boundary', withBoundary('boundary="B"', 'B')],
  ['a boundary with a slash', withBoundary('boundary=a/b', 'a/b')],
  ['a boundary with "json" in it', withBoundary('boundary=xjsonx', 'xjsonx')],
  ['a boundary with punctuation', withBoundary('BOUNDARY="=_a, b;c"', '=_a, b;c')],
  ['a Content-Type set twice', raw(`${A}--B--`, `${FORM_DATA}, ${FORM_DATA}`)],
  ['a CRLF first', raw(`\r\n${A}--B--\r\n`)],
  ['a line feed and spaces first', raw(`\n  ${A}${B}--B--`), { a: '1', b: '2' }],
  ['a byte order mark first', raw(`\ufeff${A}${B}--B--`), { a: '1', b: '2' }],
  ['a preamble', raw(`This is MIME.\r\n${A}--B--\r\n`)],
  ['no CRLF after the close', raw(`${A}--B--`)],
  ['only the close', raw('--B--'), {}],
  ['the empty form of .NET', raw('--B\r\n\r\n--B--\r\n'), {}],
  ['a delimiter just before the close', raw(`${A}--B\r\n--B--`)],
  ['the close twice', raw(`${A}--B--\r\n--B--\r\n`)],
  ['a late epilogue', raw([`${A}--B--`, '\r\n', 'the end'])],
  [
    "the part's charset first",
    inCharset('koi8-r', typed(latin1('ö'), 'text/plain; charset=latin1')),
    { a: 'ö' },
  ],
  [
    "the request's charset next",
    inCharset('latin1', field('_charset_', 'koi8-r'), field('a', latin1('ö'))),
    { _charset_: 'koi8-r', a: 'ö' },
  ],
  [
    '_charset_ last, wherever it stands',
    formOf(field('a', latin1('\x80')), field('_charset_', 'windows-1252')),
    { _charset_: 'windows-1252', a: '€' },
  ],
  [
    'a UTF-16 part',
    formOf(typed(Buffer.from('一二', 'utf16le'), 'text/plain; charset=utf-16')),
    { a: '一二' },
  ],
  ['base64', formOf(encoded('S8O2\r\nbG4=', 'BASE64')), { a: 'Köln' }],
  ['quoted-printable', formOf(encoded('K=C3=\r\n=B6ln', 'quoted-printable')), { a: 'Köln' }],
]

const MALFORMED = [
  ['no boundary', raw(`${A}--B--`, 'multipart/form-data'), /Let the client set/],
  ['another boundary', raw(`${A}--B--`, 'multipart/form-data; boundary=C'), /nowhere/],
  ['no closing delimiter', raw(A), /no closing delimiter/],
  ['half a closing delimiter', raw(`${A}--B-`), /no closing delimiter/],
  ['bare line feeds', raw(`${A}--B--`.replaceAll('\r', '')), /CRLF/],
  ['a close after each part', raw(`${A}--B--\r\n${B}--B--`), /after its closing/],
  ['its close inside a part', raw(`${A}--B--more\r\n--B--`), /after its closing/],
  ['text just before the first delimiter', raw(`null${A}${B}--B--`), /first delimiter/],
  ['a broken header', formOf(field('a', '1'), part('2', 'no colon')), /broken header/],
  ['a part with no name', formOf(part('1', `${CD} filename="a"`)), /no name/],
  ['a part with no headers', formOf(part('1')), /no name/],
  ['two names', formOf(part('1', `${CD} name=a; name=b`)), /twice/],
  ['no semicolon', formOf(part('1', `${CD} name="f" filename="a"`)), /semicolon/],
  ['an open quote', formOf(part('1', `${CD} name="f; filename="a"`)), /quote/],
  ['broken base64', formOf(encoded('a*b=', 'base64')), /base64/],
]

describe.each(frameworks)('multipart on $name', ({ lib, serve }) => {
  const post = async (request, options) =>
    send(await serve(lib.multipart(options), echoForm), request)

  it.each(FILE_NAMES)('reads file name %#', async (parameter, rawName, name = rawName) => {
    const { body } = await post(formOf(part('x', `${CD} name=f; ${parameter}`)))
    expect(body).toEqual({ fields: {}, files: [{ field: 'f', rawName, name, hex: '78' }] })
  })

  it('reads a file name as Latin-1 if it is not UTF-8', async () => {
    const { body } = await post(formOf(part('x', latin1(`${CD} name=f; filename="mañana.txt"`))))
    expect(body.files[0].name).toBe('mañana.txt')
  })

  describe('names in the charset of a _charset_ field', () => {
    const label = field('_charset_', 'Shift_JIS')
    const JAPAN = '\x93\xfa\x96\x7b'
    const text = part('1', latin1(`${CD} name="${JAPAN}"`))
    const upload = part('x', latin1(`${CD} name="f"; filename="${JAPAN}.txt"`))
    const read = { fields: { 日本: '1' }, files: [{ name: '日本.txt' }] }

    it('reads those after it', async () => {
      expect((await post(formOf(label, text, upload))).body).toMatchObject(read)
    })

    it.each([text, upload])('refuses one that was misread before it (%#)', async (early) => {
      const expected = refusal(400, 'charset.invalid', /"Shift_JIS" comes before the _charset_/)
      expect(await post(formOf(early, label))).toMatchObject(expected)
    })

    it('reads one in ISO-2022-JP, which looks like ASCII', async () => {
      const named = part('1', latin1(`${CD} name="\x1b$BF|\x1b(B"`))
      const { body } = await post(formOf(field('_charset_', 'ISO-2022-JP'), named))
      expect(body.fields).toMatchObject({ 日: '1' })
    })

    it('keeps those that were read rightly before it', async () => {
      const { body } = await post(formOf(text, upload, label), { defaultCharset: 'shift_jis' })
      expect(body).toMatchObject(read)
      const western = formOf(part('1', latin1(`${CD} name="ñ"`)), field('_charset_', 'cp1252'))
      expect((await post(western)).body.fields).toMatchObject({ ñ: '1' })
    })
  })

  it.each(FIELDS.map(([title, request, fields = { a: '1' }]) => [title, request, fields]))(
    'reads %s',
    async (_, request, fields) => {
      expect((await post(request)).body).toEqual({ fields, files: [] })
    },
  )

  it.each(MALFORMED)('refuses %s', async (_, request, cause) => {
    expect(await post(request)).toMatchObject(refusal(400, 'entity.parse.failed', cause))
  })

  it.each([
    [formOf(field('a', latin1('Köln'))), refusal(400, 'charset.invalid', /"a" is not valid utf-8/)],
    [formOf(typed('x', 'text/plain; charset=utf-7')), refusal(415, 'charset.unsupported')],
    [formOf(encoded('x', 'x-uuencode')), refusal(415, 'encoding.unsupported')],
  ])('refuses text that it cannot decode (%#)', async (request, expected) => {
    expect(await post(request)).toMatchObject(expected)
  })

  it.each([
    ['with no type', 'a.bin', latin1('\xff\x00\xfe')],
    ['with no bytes', 'empty.txt', ''],
    ['with no name', '', 'x'],
  ])('keeps a file %s', async (_, rawName, content) => {
    const { body } = await post(formOf(file('f', rawName, content)))
    expect(body.files).toMatchObject([{ rawName, hex: hex(content) }])
  })

  it('neither keeps nor counts an untouched file input', async () => {
    const untouched = file('u', '', '', 'application/octet-stream')
    const form = formOf(untouched, file('f', 'a.txt', 'x'), untouched)
    const { body } = await post(form, { counts: { files: 1 } })
    expect(body).toEqual({ fields: {}, files: [expect.objectContaining({ field: 'f' })] })
  })

  it('gives one result wherever the bytes are split', async () => {
    const server = await serve(lib.multipart(), echoForm)
    const { type, body } = formOf(field('ñ', 'ö\r\n--'), file('f', 'ñ', '\r\n-\r'))
    const files = [{ field: 'f', name: 'ñ', rawName: 'ñ', hex: '0d0a2d0d' }]
    for (let at = 1; at < body.length; at++) {
      const halves = [body.subarray(0, at), body.subarray(at)]
      const response = await send(server, { type, body: halves, chunked: true })
      expect(response.body).toEqual({ fields: { ñ: 'ö\r\n--' }, files })
    }
  })

  it.each(['mixed', 'related; type="application/json"'])('iterates multipart/%s', async (kind) => {
    const server = await serve([], async ({ subject }) => {
      const seen = []
      for await (const each of lib.parts(subject)) {
        seen.push({ field: each.field, headers: each.headers, text: await each.text() })
      }
      return seen
    })
    const { body } = formOf(part('{}', 'Content-ID: <root>'), part('bare'))
    const response = await send(server, { type: `multipart/${kind}; boundary=B`, body })
    expect(response.body).toEqual([
      { headers: { 'content-id': '<root>' }, text: '{}' },
      { headers: {}, text: 'bare' },
    ])
  })
})
