import { formatSize, parseSize } from './size'

it.each([
  [0, 0],
  [10.9, 10],
  ['512', 512],
  ['512B', 512],
  ['2MiB', 2 * 1024 ** 2],
  ['2mb', 2 * 1024 ** 2],
  [' 2 KiB ', 2048],
  ['1.5kb', 1536],
  ['0.001KiB', 1],
  ['5GiB', 5 * 1024 ** 3],
])('reads %j as %i bytes', (size, bytes) => {
  expect(parseSize(size, 'It')).toBe(bytes)
})

it.each([
  Number.NaN,
  -1,
  Number.POSITIVE_INFINITY,
  '10M',
  '1,5mb',
  '-1kb',
  '1e3',
  '2iB',
  '',
  '9000PiB',
  null,
  true,
])('refuses %p', (size) => {
  expect(() => parseSize(size, 'The setting')).toThrow(/^The setting must be a number of bytes/)
})

it.each([
  [0, '0 B'],
  [1000, '1000 B'],
  [1536, '1536 B'],
  [25 * 1024 ** 2, '25 MiB'],
])('spells %i exactly, as %s', (bytes, text) => {
  expect(formatSize(bytes)).toBe(text)
})
