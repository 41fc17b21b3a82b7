import { Limits } from './limits'

const limits = new Limits({ file: '1KiB', 'file/PDF': 5, 'a/b': 2, 'file/jpeg': 3, zero: 0 })

it.each([
  ['file', 1024],
  ['FILE/pdf', 5],
  ['file/png', 1024],
  ['file/jpg', 3],
  ['file/jpeg/inner', 3],
  ['FILE/JPG/a/b', 3],
  ['a/b/c/d', 2],
  ['zero/x', 0],
  ['a', undefined],
  ['a/bc', undefined],
  ['constructor', undefined],
])('looks up %s as %p', (name, bytes) => {
  expect(limits.get(name)).toBe(bytes)
})

it.each([
  ['string', 'text'],
  ['Bytes', 'raw'],
  ['data-form', 'multipart'],
])("takes Rocket's %s for %s", (theirs, ours) => {
  expect(new Limits({ [theirs]: 7 }).get(ours)).toBe(7)
  expect(new Limits({ [ours]: 7 }).get(theirs)).toBe(7)
})

it('is left as it was by with()', () => {
  const wider = limits.with({ FILE: 9, json: 1 })
  expect([wider.get('file'), wider.get('json'), wider.get('file/pdf')]).toEqual([9, 1, 5])
  expect([limits.get('file'), limits.get('json')]).toEqual([1024, undefined])
})

it('can be made from another', () => {
  expect(new Limits(limits).toJSON()).toEqual(limits.toJSON())
})

it.each([
  [{ urlencoded: 1 }, /set the limit 'form'/],
  [{ files: 1 }, /counts\.files/],
  [{ 'files/pdf': 1 }, /the limit 'file'/],
  [{ fields: 1 }, /counts\.fields/],
  [{ fileSize: 1 }, /set the limit 'file'/],
  [{ 'file/.pdf': 1 }, /without a dot/],
  [{ 'file/': 1 }, /empty segment/],
  [{ 'file/jpg': 1, 'file/jpeg': 2 }, /set twice/],
  [{ json: '10M' }, /The limit 'json' must be/],
  ['2MiB', /object of sizes/],
])('refuses %j', (sizes, message) => {
  expect(() => new Limits(sizes)).toThrow(message)
})
