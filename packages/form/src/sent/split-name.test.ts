import { splitName } from './split-name'

it.each([
  ['a.b[0]c[]', ['a', 'b', '0', 'c', '']],
  ['a[0].b', ['a', '0', 'b']],
  ['a[b.c]', ['a', 'b.c']],
  ['[a.b].c', ['a.b', 'c']],
])('splits %s', (name, keys) => {
  expect(splitName(name)).toEqual(keys)
})

it.each(['', 'a', 'a[b', 'a]b', 'a.', '.a', 'a..b', 'a.[b]', 'a[b[c]]'])(
  'keeps %j whole',
  (name) => {
    expect(splitName(name)).toEqual([name])
  },
)

it('stops early in a long name', () => {
  expect(splitName('a.'.repeat(1000), 2)).toEqual(['a', 'a'])
})
