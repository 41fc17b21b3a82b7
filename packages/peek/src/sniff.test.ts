import { gzipSync } from 'node:zlib'
import { sniff } from './sniff'

const PNG = '\x89PNG\r\n\x1a\n'
const ZIP = 'PK\x03\x04'
const OFFICE = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'
const EXE = `${'MZ'.padEnd(60, '\0')}\x40\0\0\0PE\0\0`
const DOCX = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document'
const BINARY = 'application/octet-stream'
const box = (brand) => `\0\0\0\x18ftyp${brand}`

it.each([
  ['a signature beats the type and name', PNG, 'text/plain', 'a.txt', 'png', 'image/png'],
  ['jpeg is jpg', '\xff\xd8\xff\xe0', 'image/jpeg', 'a.jpeg', 'jpg', 'image/jpeg'],
  ['a PDF needs no name', '%PDF-1.7', undefined, undefined, 'pdf', 'application/pdf'],
  ['nor after a byte order mark', '\xef\xbb\xbf%PDF-', undefined, 'a', 'pdf', 'application/pdf'],
  ['half a signature is none', '\x89PNG\r\n', 'image/png', 'a.png', 'bin', BINARY],
  ['a declared docx refines a zip', ZIP, DOCX, 'a', 'docx', DOCX],
  ['so does its name', ZIP, 'application/zip', 'a.DOCX', 'docx', DOCX],
  ['a zip is no PDF', ZIP, 'application/pdf', 'a.pdf', 'zip', 'application/zip'],
  ['text is no docx', 'hello', DOCX, 'a.docx', 'bin', BINARY],
  ['text is no PNG', '<html>', 'image/png', 'a.png', 'bin', BINARY],
  ['text is no rare image', '<html>', 'image/x-tga', 'a.tga', 'bin', BINARY],
  ['a rare image is believed', '\0\0\x02', 'image/x-tga', 'a', 'tga', 'image/x-tga'],
  ['SVG is text', '<svg/>', 'image/svg+xml', 'a', 'svg', 'image/svg+xml'],
  ['the type beats the name', 'a,b', 'TEXT/CSV; charset=utf-8', 'a.txt', 'csv', 'text/csv'],
  ['octet-stream is undeclared', 'a,b', BINARY, 'a.csv', 'csv', 'text/csv'],
  ['a CSV from Windows', 'a,b', 'application/vnd.ms-excel', 'a.csv', 'csv', 'text/csv'],
  ['an old workbook', OFFICE, BINARY, 'a.xls', 'xls', 'application/vnd.ms-excel'],
  ['BMI is no bitmap', 'BMI,age', 'text/csv', 'a.csv', 'csv', 'text/csv'],
  ['a bitmap whose name agrees', 'BM\0\0', BINARY, 'a.bmp', 'bmp', 'image/bmp'],
  ['G is no video', 'Good day', undefined, 'a.txt', 'txt', 'text/plain'],
  ['a brace is no JSON', '{a}', undefined, 'a.md', 'md', 'text/markdown'],
  ['free is no movie', 'The free lunch', undefined, undefined, 'bin', BINARY],
  ['UTF-16 is no MP3', '\xff\xfea\0', 'text/plain', 'a.txt', 'txt', 'text/plain'],
  ['a program is no text', EXE, 'text/plain', 'a.txt', 'exe', expect.stringMatching(/executable/)],
  ['a HEIC photo', box('heic'), 'image/jpeg', 'a.jpg', 'heic', 'image/heic'],
  ['a QuickTime movie', box('qt  '), BINARY, 'a', 'mov', 'video/quicktime'],
  ['an MP4 of sound', box('isom'), 'audio/mp4', 'a', 'm4a', 'audio/mp4'],
  ['a recording in WebM', '\x1a\x45\xdf\xa3 webm', 'audio/webm', 'a', 'weba', 'audio/webm'],
  ['gzip', gzipSync('a').toString('latin1'), 'text/csv', 'a.csv', 'gz', 'application/gzip'],
  ['an unlisted type', '{}', 'application/x-thing', 'a.thing', 'thing', 'application/x-thing'],
  ['a name is never a path', 'x', undefined, 'a./../b', 'bin', BINARY],
  ['an inherited key is no type', 'x', 'constructor', 'a.constructor', 'constructor', BINARY],
  ['no bytes', '', undefined, undefined, 'bin', BINARY],
])('%s', (_, bytes, declaredType, name, ext, type) => {
  expect(sniff(Buffer.from(bytes, 'latin1'), { type: declaredType, name })).toEqual({ ext, type })
})
