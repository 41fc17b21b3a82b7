// The tests of forms again, with the oldest versions that the docs name.
jest.mock('zod', () => jest.requireActual('zod-oldest'))
jest.mock('valibot', () => jest.requireActual('valibot-oldest'))
jest.mock('@valibot/to-json-schema', () => jest.requireActual('valibot-json-schema-oldest'))
jest.mock('../support/frameworks', () => {
  const support = jest.requireActual('../support/frameworks')
  return { ...support, frameworks: support.frameworks.filter(({ name }) => name === 'Express 5') }
})

// Loaded first, so that its hook closes the servers of every file below.
require('../support/frameworks')

it('runs on Zod 4.2.0', () => {
  expect(require('zod').core.version).toEqual({ major: 4, minor: 2, patch: 0 })
})

for (const file of ['meaning', 'libraries', 'files']) {
  describe(file, () => void require(`./${file}.test`))
}
