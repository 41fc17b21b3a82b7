import fc from 'fast-check'
import { Uri } from './uri'

it.each([
  ['*', { kind: 'asterisk' }],
  ['/a%20b?c=d', { kind: 'origin', path: '/a%20b', query: 'c=d' }],
  ['example.com:443', { kind: 'authority', scheme: undefined, host: 'example.com', port: 443 }],
  ['me@[::1]:80', { kind: 'authority', userinfo: 'me', host: '[::1]', port: 80 }],
  ['https://a:b@c:8/d?', { kind: 'absolute', userinfo: 'a:b', host: 'c', port: 8, query: '' }],
  ['mailto:a@b', { kind: 'absolute', scheme: 'mailto', host: undefined, path: 'a@b' }],
  ['http://[v1.a]:/', { kind: 'absolute', host: '[v1.a]', port: undefined }],
  ['https://a/#top', { kind: 'reference', scheme: 'https', fragment: 'top' }],
  ['//a/b', { kind: 'reference', host: 'a', path: '/b' }],
  ['../a', { kind: 'reference', path: '../a' }],
])('parses %s', (text, parts) => {
  const uri = Uri.parse(text)
  expect(uri).toMatchObject(parts)
  expect([String(uri), uri.toJSON()]).toEqual([text, text])
})

it.each([
  ['/a b', 2],
  ['/a?b=%4', 5],
  ['/#a#', 3],
  ['ht_tp://a', 2],
  ['://a', 0],
  ['http://u@a:8x/', 12],
  ['http://u@[::1%25eth0]/', 9],
  ['http://a\n/', 8],
  ['a b:80', 1],
])('refuses %j at offset %i', (text, offset) => {
  expect(() => Uri.parse(text)).toThrow(expect.objectContaining({ name: 'UriError', offset }))
  expect(Uri.isValid(text)).toBe(false)
})

describe('isLocal', () => {
  it.each(['/', '/a/b?next=//c#d', '/%2F', Uri.parse('/a')])('takes %s', (target) => {
    expect(Uri.isLocal(target)).toBe(true)
  })

  it.each([
    '//a',
    '/\\a',
    '/\t/a',
    ' /a',
    '/.//a',
    '/%2e//a',
    'https://a',
    'javascript:1',
    'a',
    '',
    null,
  ])('refuses %j', (target) => expect(Uri.isLocal(target)).toBe(false))

  it('takes nothing that a browser would follow to another site', () => {
    const text = fc.string({ unit: fc.constantFrom(...'//\\.a:@?#\t\n '), maxLength: 6 })
    const base = 'https://example.com'
    const staysHere = (rest) =>
      !Uri.isLocal(`/${rest}`) || new URL(`/${rest}`, base).origin === base
    fc.assert(fc.property(text, staysHere), { seed: 5, numRuns: 2000 })
  })
})

describe('percent-encoding', () => {
  it('leaves only unreserved characters', () => {
    expect(Uri.percentEncode("a-._~ /ñ!'*")).toBe('a-._~%20%2F%C3%B1%21%27%2A')
  })

  it('undoes itself', () => {
    const undoes = (text) => Uri.percentDecode(Uri.percentEncode(text)) === text
    fc.assert(fc.property(fc.string({ unit: 'binary' }), undoes), { seed: 5 })
  })

  it.each([
    ['50%', 2, '50%'],
    ['ñ+%41%FF', 5, 'ñ+A\uFFFD'],
  ])('decodes %s only lossily', (text, offset, lossy) => {
    expect(() => Uri.percentDecode(text)).toThrow(expect.objectContaining({ offset }))
    expect(Uri.percentDecodeLossy(text)).toBe(lossy)
  })
})
