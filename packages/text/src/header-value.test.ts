import { parseHeaderValue } from './header-value'
import { parseContentType, typeMatcher } from './media-type'

describe('parseHeaderValue', () => {
  it.each([
    ['A/B', {}],
    ['a/b ;; X = 1 ; flag;', { x: '1' }],
    ['a/b; x="1; y=2"; z=', { x: '1; y=2', z: '' }],
    ['a/b; x=--=_a/b', { x: '--=_a/b' }],
    [String.raw`a/b; x="q\"\\"`, { x: 'q"\\' }],
    [String.raw`a/b; x="C:\a\"; y="2"`, { x: 'C:\\a\\', y: '2' }],
    ['a/b; x="5" disk"', { x: '5" disk' }],
    ['a/b; x=voil\xc3\xa0', { x: 'voil\xc3\xa0' }],
    ['a/b; x=a; x="A"', { x: 'a' }],
  ])('reads %s', (text, expected) => {
    const { value, params, fault } = parseHeaderValue(text)
    expect([value, Object.fromEntries(params), fault]).toEqual(['a/b', expected, undefined])
  })

  it.each([
    ['a; x="1', /never closed/],
    ['a; x=1; x=2', /twice/],
    ['a; name="f" filename="a"', /missing/],
    ['a; name="f", filename="a"', /missing/],
    ['a; name=f filename=a', /missing/],
    ['a; name="f; filename="a"', /missing/],
  ])('does not guess at %s', (text, fault) => {
    expect(parseHeaderValue(text).fault).toMatch(fault)
  })
})

describe('parseContentType', () => {
  it.each(['a/b, A/B; x=1', 'a/b; x="1", a/b', 'a/b; x=1,a/b; x=1'])('merges %s', (header) => {
    const { value, params, fault } = parseContentType(header)
    expect([value, [...params], fault]).toEqual(['a/b', [['x', '1']], undefined])
  })

  it('takes two different types for neither', () => {
    const { value } = parseContentType('text/plain, application/json')
    expect(typeMatcher(['text/*', 'application/json'])(value)).toBe(false)
  })
})
