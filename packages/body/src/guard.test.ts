import { guard } from './guard'

const nested = (depth, core = '') => JSON.parse(`${'['.repeat(depth)}${core}${']'.repeat(depth)}`)

it.each([1, 128, 256, 257, 100_000])('allows exactly %i levels', (depth) => {
  const value = nested(depth)
  expect(guard(value, depth) === value).toBe(true)
  expect(() => guard(nested(depth + 1), depth)).toThrow(/levels deep/)
})

it('finds __proto__ at any depth', () => {
  expect(() => guard(nested(1000, '{"__proto__":1}'), 2000)).toThrow(/__proto__/)
})
