import { safeName } from './safe-name'

describe('safeName', () => {
  it.each(['holiday (2).jpg', 'mañana 50%.tar.gz', 'console.txt', '👩‍👧.png'])(
    'keeps %s',
    (name) => {
      expect(safeName(name, 'bin')).toBe(name)
    },
  )

  it.each([
    ['../..\\x', 'x'],
    ['..', 'upload.bin'],
    ['.htaccess', 'htaccess'],
    ['a/ .\u200b. .env.local', 'env.local'],
    ['.nul', '_nul'],
    ['folder/', 'upload.bin'],
    ['.\u200b.', 'upload.bin'],
    ['a.txt:stream', 'a.txt_stream'],
    [' a.exe. .', 'a.exe'],
    ['a\0\n\u202e\ud800.txt', 'a.txt'],
    ['nul', '_nul'],
    ['COM¹ .tar.gz', '_COM¹ .tar.gz'],
    [`CON${' '.repeat(300)}x`, '_CON'],
    [`${'😀'.repeat(100)}.jpeg`, `${'😀'.repeat(62)}.jpeg`],
    [`aux.${'x'.repeat(251)}`, `_aux.${'x'.repeat(250)}`],
  ])('makes name %# safe', (rawName, name) => {
    expect(safeName(rawName, 'bin')).toBe(name)
  })
})
