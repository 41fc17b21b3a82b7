import { contextOf } from './context'

it.each([
  ['plain', (req) => ({ req })],
  ['not extensible', (req) => Object.preventExtensions({ req })],
  ['frozen', (req) => Object.freeze({ req })],
  ['hidden', (req) => Object.defineProperty({}, 'req', { value: req, configurable: true })],
  [
    'an accessor',
    (req) => Object.defineProperty({}, 'req', { get: () => req, configurable: true }),
  ],
])("leaves a response's `req` as it was: %s", (_, responseTo) => {
  const req = {}
  req.res = responseTo(req)
  const before = Object.getOwnPropertyDescriptor(req.res, 'req')
  expect(contextOf(req).res).toBe(req.res)
  expect(Object.getOwnPropertyDescriptor(req.res, 'req')).toEqual(before)
})
