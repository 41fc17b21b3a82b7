import { attachment, encodeMetadata } from './metadata'

describe('encodeMetadata', () => {
  it.each([
    ['a plain name (2).pdf', 'a plain name (2).pdf'],
    ['é😀', '%C3%A9%F0%9F%98%80'],
    ['50%20', '50%2520'],
    ['a\r\nb: c', 'a%0D%0Ab: c'],
    [' a  b ', '%20a %20b%20'],
    ['=?UTF-8?B?YQ==?=', '=%3FUTF-8?B?YQ==%3F='],
  ])('sends %j as %j', (value, encoded) => {
    expect(encodeMetadata({ value })).toEqual({ value: encoded })
    expect(decodeURIComponent(encoded)).toBe(value)
  })

  it('takes names as caseless, and the last wins', () => {
    expect(encodeMetadata({ name: 'a', Name: 'b', unset: undefined })).toEqual({ name: 'b' })
  })

  it('takes 2,048 bytes and no more', () => {
    expect(encodeMetadata({ a: 'x'.repeat(2047) }).a).toHaveLength(2047)
    expect(() => encodeMetadata({ a: 'x'.repeat(2048) })).toThrow('is 2049 bytes')
  })
})

describe('attachment', () => {
  it('leaves nothing that could end the parameter', () => {
    expect(attachment(`a b;"'*.txt`)).toBe("attachment; filename*=UTF-8''a%20b%3B%22%27%2A.txt")
  })
})
