import { gzipSync } from 'node:zlib'
import { z } from 'zod'
import { send } from '../support/client'
import { file, formOf, pdf, png, zip } from '../support/forms'
import { frameworks } from '../support/frameworks'

const bytes = (text) => Buffer.from(text, 'latin1')
const padded = (length, padding, content) => Buffer.concat([Buffer.alloc(length, padding), content])

const BINARY = 'application/octet-stream'
const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'
const PEM = '-----BEGIN CERTIFICATE-----\nMIIB\n'
const PAGE = '<html><script>1</script>'
const GPX = '<?xml version="1.0"?><gpx/>'
const GZIP = gzipSync('a')
const OPUS = bytes(`${'OggS'.padEnd(28, '\0')}OpusHead`)
const WEBM = bytes('\x1a\x45\xdf\xa3\x42\x82\x84webm')
const SQLITE = bytes('SQLite format 3\0\x10\0')
const COMPOUND = bytes('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0')
const HEIC = bytes('\0\0\0\x18ftypheic')
const MP3 = bytes('\xff\xfb\x90\0')
const FIT = bytes('\x0e\x10\0\0\0\0\0\0.FIT')
const PROGRAMS = ['\x7fELF\x02\x01', 'MZ\x90\0\x03\0', '\xcf\xfa\xed\xfe\x07'].map(bytes)

// accept, content, name, declared type, ext
const ADMITTED = [
  ['.crt', PEM, 'a.crt', 'application/x-x509-ca-cert', 'crt'],
  ['.pem', PEM, 'a.pem', 'application/x-x509-ca-cert', 'pem'],
  ['application/x-x509-ca-cert', PEM, 'a.pem', BINARY, 'pem'],
  ['.opus', OPUS, 'a.opus', 'audio/ogg', 'opus'],
  ['audio/ogg', OPUS, 'a.opus', 'audio/ogg', 'opus'],
  ['.tgz', GZIP, 'a.tgz', 'application/gzip', 'tgz'],
  ['.tar.gz', GZIP, 'a.TAR.gz', 'application/x-gzip', 'gz'],
  ['application/gzip', GZIP, 'a.tgz', BINARY, 'tgz'],
  ['.webm', WEBM, 'a.webm', 'audio/webm', 'webm'],
  ['audio/webm', WEBM, 'a.webm', 'audio/webm', 'webm'],
  ['audio/*', WEBM, 'a.webm', 'audio/webm', 'webm'],
  ['video/matroska', bytes('\x1a\x45\xdf\xa3\x01'), 'a.mkv', 'video/matroska', 'mkv'],
  ['.csv', 'a,b', 'a.csv', 'text/plain', 'csv'],
  ['text/csv', 'a,b', 'a.csv', 'text/plain', 'csv'],
  ['text/csv', 'a,b', 'a.csv', 'application/vnd.ms-excel', 'csv'],
  ['text/markdown', '# a', 'a.md', 'text/plain', 'md'],
  ['text/plain', '# a', 'a.md', 'text/plain', 'md'],
  ['.log', 'a', 'a.log', 'text/plain', 'log'],
  ['text/x-log', 'a', 'a.log', 'text/x-log', 'log'],
  ['.ts', 'let a', 'a.ts', 'video/mp2t', 'ts'],
  ['.ts', bytes('G@\x11\x10\0'), 'a.ts', 'text/plain', 'ts'],
  ['.gpx', GPX, 'a.gpx', 'text/xml', 'gpx'],
  ['application/gpx+xml', GPX, 'a.gpx', 'text/xml', 'gpx'],
  ['text/xml', GPX, 'a.gpx', 'text/xml', 'gpx'],
  ['text/vcard', 'BEGIN:VCARD', 'a.vcf', 'text/x-vcard', 'vcf'],
  ['text/rust', 'fn main() {}', 'a.rs', 'text/rust', 'rs'],
  ['audio/*', '#EXTM3U', 'a.m3u8', 'audio/x-mpegurl', 'm3u8'],
  ['application/x-xz-compressed-tar', bytes('\xfd7zXZ\0\0'), 'a.txz', BINARY, 'txz'],
  ['.db', SQLITE, 'a.db', BINARY, 'db'],
  ['application/x-sqlite3', SQLITE, 'a.db', BINARY, 'db'],
  ['.gpkg', SQLITE, 'a.gpkg', BINARY, 'gpkg'],
  ['.sketch', zip(), 'a.sketch', 'application/zip', 'sketch'],
  ['.xlsx', COMPOUND, 'a.xlsx', BINARY, 'xlsx'],
  [XLSX, COMPOUND, 'a.xlsx', XLSX, 'xlsx'],
  ['.heic', HEIC, 'a.heic', 'image/heif', 'heic'],
  ['image/heic', HEIC, 'a.heic', 'image/heif', 'heic'],
  ['image/tiff', bytes('II+\0\x08\0'), 'a.tif', 'image/tiff', 'tif'],
  ['audio/wav', bytes('RF64\xff\xff\xff\xffWAVE'), 'a.wav', BINARY, 'wav'],
  ['audio/mpeg', padded(3, 0, MP3), 'a.mp3', 'audio/mpeg', 'mp3'],
  ['.mp3', padded(5000, 0, MP3), 'a.mp3', BINARY, 'mp3'],
  ['application/pdf', padded(900, 'x', pdf()), 'a.pdf', BINARY, 'pdf'],
  // The client does not get to choose an extension that a server or browser would run.
  ['text/plain', PAGE, 'a.html', 'text/plain', 'txt'],
  ['text/csv', PAGE, 'a.php', 'text/csv', 'csv'],
  ['application/zip', zip(), 'a.phtml', 'application/zip', 'zip'],
]
const REFUSED = [
  ...PROGRAMS.flatMap((program) => [
    ['.csv', program, 'a.csv', 'text/csv'],
    ['.db', program, 'a.db', BINARY],
    ['image/*', program, 'a.exe', 'image/x-exe'],
  ]),
  ['image/png', PAGE, 'a.png', 'image/png'],
  ['.png', PAGE, 'a.png', 'text/html'],
  ['video/*', PAGE, 'a.ts', 'video/mp2t'],
  ['video/mp2t', PAGE, 'a.ts', 'video/mp2t'],
  ['application/pdf', padded(2000, ' ', bytes(PAGE)), 'a.pdf', 'application/pdf'],
  ['audio/mpeg', Buffer.alloc(20_000), 'a.mp3', 'audio/mpeg'],
  ['.pem', GZIP, 'a.pem', BINARY],
  ['.db', png(), 'a.db', BINARY],
  ['.tar.gz', GZIP, 'a.gz', 'application/gzip'],
  ['.tar.gz', 'text', 'a.tar.gz', 'application/gzip'],
  ['application/x-ndjson', zip(), 'a.ndjson', 'application/x-ndjson'],
]
const isType = ([accept]) => accept.includes('/')
const labelled = (rows) => rows.map((row) => [`${row[2]} as ${row[3]} under ${row[0]}`, ...row])

describe.each(frameworks.filter(({ name }) => /5|3/.test(name)))('on $name', ({ lib, serve }) => {
  const byAccept = (accept, options) => lib.multipart({ files: { f: { accept } }, ...options })
  const bySchema = (type) => lib.form(z.object({ f: z.file().mime(type) }))

  /** Gives the file's `ext`, or the status of a refusal. */
  async function upload(readers, content, name, type) {
    const server = await serve(readers, ({ request }) => request.body.f ?? request.files.f[0])
    const { status, body } = await send(server, formOf(file('f', name, content, type)))
    return status === 200 ? body.ext : status
  }

  it.each(labelled(ADMITTED))('admits %s', async (_, accept, content, name, type, ext) => {
    expect(await upload(byAccept(accept), content, name, type)).toBe(ext)
    if (!isType([accept])) return
    expect(await upload(bySchema(accept), content, name, type)).toBe(ext)
  })

  it.each(labelled(REFUSED))('refuses %s', async (_, accept, content, name, type) => {
    expect(await upload(byAccept(accept), content, name, type)).toBe(415)
    if (isType([accept])) expect(await upload(bySchema(accept), content, name, type)).toBe(422)
  })

  it('waits for the end of padding that arrives in pieces', async () => {
    const server = await serve(lib.tempFile({ accept: '.mp3' }))
    const body = [Buffer.alloc(600), Buffer.alloc(600), MP3]
    const response = await send(server, { body, chunked: true, type: 'audio/mpeg' })
    expect(response.body.body).toMatchObject({ ext: 'mp3', size: 1204 })
  })

  it('holds a file to the limit of its type, unless its extension has one', async () => {
    const limits = { 'file/txt': 1, 'file/md': 5 }
    const reader = byAccept('text/plain', { limits })
    expect(await upload(reader, 'abc', 'a.log', 'text/plain')).toBe(413)
    expect(await upload(reader, 'abc', 'a.md', 'text/plain')).toBe('md')
  })

  describe("the app's own kinds", () => {
    const TYPE = 'application/vnd.ant.fit'
    const fit = { ext: 'fit', type: TYPE, test: (head) => head.includes('.FIT') }
    const other = { ext: '.ABC', type: 'text/x-abc', test: (head) => head.includes('X:') }
    const scopes = [lib.configure({ kinds: [fit] }), lib.configure({ kinds: [other] })]

    it.each([
      ['by its content alone', lib.multipart(), FIT, 'a', BINARY, 'fit'],
      ['by its extension', byAccept('.fit'), FIT, 'a.fit', BINARY, 'fit'],
      ['by its type', bySchema(TYPE), FIT, 'a.fit', BINARY, 'fit'],
      ['from a nearer scope', byAccept('.abc'), 'X:1', 'a.abc', 'text/plain', 'abc'],
      ['under its own limit', lib.multipart({ limits: { 'file/fit': 1 } }), FIT, 'a', BINARY, 413],
      ['not by a false name', byAccept('.fit'), 'text', 'a.fit', BINARY, 415],
      ['not by a false type', bySchema(TYPE), 'text', 'a.fit', TYPE, 422],
      ['not inside a container', byAccept('.fit'), zip(), 'a.fit', TYPE, 415],
      ['not over a true claim', lib.multipart(), bytes('%PDF-.FIT'), 'a.pdf', BINARY, 'pdf'],
    ])('are known %s', async (_, reader, content, name, type, outcome) => {
      expect(await upload([...scopes, reader], content, name, type)).toBe(outcome)
    })

    it.each([
      [fit, /a list of/],
      [[{ ...fit, ext: '../a' }], /an extension/],
      [[{ ...fit, type: 'fit' }], /a media type/],
      [[{ ...fit, test: async () => false }], /not async/],
      [[{ ext: 'fit', type: TYPE }], /needs an ext, a type and a test/],
    ])('are checked when the middleware is made: %#', (kinds, message) => {
      expect(() => lib.configure({ kinds })).toThrow(message)
    })
  })
})
