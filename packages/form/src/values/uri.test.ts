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

it('parses just what it calls valid, and points at a character that is at fault', () => {
  const unit = fc.constantFrom(...'/:@?#[]%a1. ñ', '//', '%41', '[::1]', 'http://')
  const holds = (text) => {
    if (Uri.isValid(text)) return Uri.parse(text).equals(text)
    try {
      Uri.parse(text)
    } catch ({ message, offset }) {
      const [, character = '['] = /cannot hold (?:a )?"(.)"/.exec(message) ?? []
      return text[offset] === (message.includes('no scheme') ? ':' : character)
    }
    return false
  }
  fc.assert(fc.property(fc.string({ unit, maxLength: 8 }), holds), { seed: 5, numRuns: 3000 })
})

it.each([
  ['https://a/b?c#d', 'https://a/b?c#d', true],
  ['http://a:080/', 'http://a:80/', true],
  ['/a', '/a?', false],
  ['/a', '/%61', false],
  ['http://a', 'http://A', false],
  ['a:80', '//a:80', false],
  ['/a', '/a b', false],
])('compares %s with %s', (a, b, isEqual) => {
  expect([Uri.parse(a).equals(b), Uri.equals(b, Uri.parse(a))]).toEqual([isEqual, isEqual])
})

describe('isLocal', () => {
  it.each([
    '/',
    '/a/b?next=//c#d',
    '/%2F',
    Uri.parse('/a'),
    '/a?f[x]=1',
    '/a?q={b}|^`\\&p=50%',
    '/a[1]|b#c[d]#e',
  ])('takes %s', (target) => {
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
    '/a\\b',
    '/?a\r\nb',
    '/?"><a',
    '/?a b',
    'a',
    '',
    null,
  ])('refuses %j', (target) => expect(Uri.isLocal(target)).toBe(false))

  it('takes whatever a browser makes of a query and a fragment', () => {
    const isTaken = (query, fragment) => {
      const url = Object.assign(new URL('https://example.com/a'), { search: query, hash: fragment })
      return Uri.isLocal(url.pathname + url.search + url.hash)
    }
    const text = fc.string({ unit: 'binary-ascii' })
    fc.assert(fc.property(text, text, isTaken), { seed: 5, numRuns: 500 })
  })

  it('takes nothing that a browser would follow to another site', () => {
    const text = fc.string({ unit: fc.constantFrom(...'//\\.a:@?#\t\n []|%', '%2e'), maxLength: 6 })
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
