import { send } from '../support/client'
import { frameworks } from '../support/frameworks'

const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } })

describe.each(frameworks)('whatever is thrown is an error, on $name', ({ lib, serve }) => {
  describe.each([
    ['limits()', (fail) => lib.limits(fail)],
    ['configure()', (fail) => lib.configure(fail)],
    ['a schema', (fail) => lib.json({ schema: schemaOf(fail) })],
    ['a type test', (type) => lib.json({ type })],
    ['when()', (fail) => lib.when(fail, lib.json())],
  ])('in %s', (_, middleware) => {
    it.each([undefined, null, 0, '', false, 'route', 'router'])('%p', async (thrown) => {
      const throwing = () => {
        throw thrown
      }
      for (const fail of [throwing, () => Promise.reject(thrown)]) {
        const server = await serve(middleware(fail))
        const { status } = await send(server, { type: 'application/json', body: '{}' })
        expect([status, server.calls]).toEqual([500, 0])
        expect(server.errors[0].cause).toBe(thrown)
      }
    })
  })

  it.each(['signal', 'onProgress'])('in %s', async (option) => {
    const fail = () => {
      throw undefined
    }
    const server = await serve(lib.json({ [option]: fail }))
    const { status } = await send(server, { type: 'application/json', body: '{}' })
    expect([status, server.calls]).toEqual([500, 0])
  })

  it('names its middleware', () => {
    const named = [
      lib.limits({}),
      lib.limits(() => {}),
      lib.configure({}),
      lib.json(),
      lib.problemDetails(),
      lib.when(Boolean, lib.raw()),
    ]
    expect(named.map(({ name }) => name)).toEqual([
      'limits',
      'limits',
      'configure',
      'json',
      'problemDetails',
      'when',
    ])
  })
})
