import { RateWindow } from './rate-window'

it.each([
  ['nothing', [], 1000],
  ['too little', [[900, 99]], 1000],
  ['just enough', [[900, 100]], 1900],
  ['far more than enough', [[10, 1e9]], 1010],
  [
    'enough in two arrivals',
    [
      [200, 50],
      [700, 50],
    ],
    1200,
  ],
  [
    'enough without the first arrival',
    [
      [200, 50],
      [700, 50],
      [1100, 50],
    ],
    1700,
  ],
  [
    'two arrivals so close that they count as the later',
    [
      [200, 50],
      [210, 50],
    ],
    1210,
  ],
])('knows when 100 bytes a second will be broken after %s', (_, arrivals, deadline) => {
  const window = new RateWindow({ bytes: 100, per: 1000 })
  for (const [time, bytes] of arrivals) window.add(time, bytes)
  expect(window.deadline).toBe(deadline)
})
