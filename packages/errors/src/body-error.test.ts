import { BodyError } from './body-error'

it('takes its status from its type, and has only the members that apply', () => {
  const error = new BodyError('entity.too.large', 'Too large', { limit: 0, field: undefined })
  expect({ ...error }).toEqual({
    type: 'entity.too.large',
    status: 413,
    statusCode: 413,
    expose: true,
    limit: 0,
  })
  expect(['field' in error, 'cause' in error, error.name]).toEqual([false, false, 'BodyError'])
})

it('is recognised across two copies of the module', () => {
  jest.isolateModules(() => {
    const other = require('./body-error').BodyError
    expect(other).not.toBe(BodyError)
    expect(new other('storage.failed', '') instanceof BodyError).toBe(true)
  })
  expect(new Error('') instanceof BodyError).toBe(false)
})

it('can be extended', () => {
  class CsvError extends BodyError {}
  expect(new CsvError('entity.parse.failed', '') instanceof CsvError).toBe(true)
  expect(new BodyError('entity.parse.failed', '') instanceof CsvError).toBe(false)
})
