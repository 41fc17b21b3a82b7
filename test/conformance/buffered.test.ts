import { send } from '../support/client'
import { hosts } from '../support/frameworks'
import { byName, describeCases } from './cases'

/** Gives what the handler saw, which JSON could not carry back, or else the status. */
async function receiver(serve, middleware, take = ({ request }) => request.body) {
  let value
  const server = await serve(middleware, async (call) => {
    value = await take(call)
  })
  return async (type, body) => {
    const { status } = await send(server, { type, body })
    return status === 200 ? { value } : { status }
  }
}

describeCases('wpt/urlencoded.json', (cases) => {
  function grouped(pairs) {
    const value = {}
    for (const [name, text] of pairs) {
      value[name] = Object.hasOwn(value, name) ? [value[name], text].flat() : text
    }
    return { value }
  }

  it.each(hosts)('holds on $name', async ({ lib, serve }) => {
    const form = lib.urlencoded({ nested: false, lossy: true })
    const post = await receiver(serve, [], ({ subject }) => lib.read(subject, form))
    const results = await byName(cases, ({ input }) =>
      post('application/x-www-form-urlencoded', input),
    )
    expect(results).toEqual(await byName(cases, ({ output }) => grouped(output)))
  })
})

describeCases('JSONTestSuite/json.json', (cases) => {
  const bytesOf = (each) => Buffer.from(each.bodyBase64, 'base64')
  const expected = (each) =>
    each.expect === 'accept' ? { value: JSON.parse(bytesOf(each).toString()) } : { status: 400 }

  it.each(hosts)('holds on $name', async ({ lib, serve }) => {
    const post = await receiver(serve, [], ({ subject }) => lib.read(subject, lib.json()))
    const results = await byName(cases, (each) => post('application/json', bytesOf(each)))
    expect(results).toEqual(await byName(cases, expected))
  })
})

describeCases('msgpack-test-suite/msgpack.json', (cases) => {
  const hex = (bytes) => Buffer.from(bytes).toString('hex')
  const inNotationOf = {
    json: (value) => value,
    binary: hex,
    bigint: String,
    timestamp: (date) => [Math.floor(date.getTime() / 1000), date.nanoseconds],
    ext: ({ type, data }) => [type, hex(data)],
  }

  it.each(hosts)('holds on $name', async ({ lib, serve }) => {
    const post = await receiver(serve, lib.msgpack())
    const results = await byName(cases, async (each) => {
      const { value, status } = await post('application/msgpack', Buffer.from(each.hex, 'hex'))
      return status ? { status } : inNotationOf[each.kind](value)
    })
    expect(results).toEqual(await byName(cases, ({ value }) => value))
  })
})
