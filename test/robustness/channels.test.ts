import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { gzipSync } from 'node:zlib'
import { eventually, send } from '../support/client'
import { frameworks, muteConsoleErrors } from '../support/frameworks'
import { connect, formWith, head, OCTETS } from './support/raw'

let events
const record = (event, channel) => events.push({ channel, ...event, req: event.req.url })
const CHANNELS = ['bodycap:read', 'bodycap:refused']

muteConsoleErrors()
beforeEach(() => {
  events = []
  for (const channel of CHANNELS) subscribe(channel, record)
})
afterEach(() => {
  for (const channel of CHANNELS) unsubscribe(channel, record)
})

describe.each(frameworks)('diagnostics channels on $name', ({ lib, serve, step }) => {
  const form = formWith('abc')
  const octets = { type: OCTETS, body: 'abc' }
  const readers = [
    ['raw', (limit) => [lib.peek(), lib.raw({ limit }), lib.raw()], octets],
    ['tempFile', (limit) => lib.tempFile({ limit }), octets],
    ['multipart', (limit) => lib.multipart({ limit }), form],
    ['open', (limit) => step(({ subject }) => lib.Data.of(subject).open(limit).toArray()), octets],
    [
      'parts',
      (limit) =>
        step(async ({ subject }) => {
          for await (const part of lib.parts(subject, { limit })) part.resume()
        }),
      form,
    ],
  ]

  it.each(readers)('publishes one read for %s', async (reader, middleware, request) => {
    await send(await serve(middleware(1000)), { ...request, path: '/a' })
    const { length: bytes } = request.body
    expect(events).toEqual([
      { channel: 'bodycap:read', req: '/a', reader, bytes, duration: expect.any(Number) },
    ])
  })

  it.each(readers)('publishes one refusal for %s', async (reader, middleware, request) => {
    const server = await serve(middleware(2))
    await send(server, { ...request, chunked: true })
    const [error] = server.errors
    expect(error.type).toBe('entity.too.large')
    expect(events).toEqual([{ channel: 'bodycap:refused', req: '/', reader, error }])
  })

  it('counts bytes after inflating', async () => {
    const headers = { 'Content-Encoding': 'gzip' }
    await send(await serve(lib.raw()), { type: OCTETS, headers, body: gzipSync('x'.repeat(999)) })
    expect(events).toMatchObject([{ bytes: 999 }])
  })

  it("publishes the refusal of a handler's peek under that name", async () => {
    await send(await serve(lib.raw(), ({ subject }) => lib.Data.of(subject).peek()), octets)
    expect(events).toMatchObject([{ reader: 'raw' }, { reader: 'peek' }])
  })

  it("publishes a read of a platform's rawBody that follows a refusal", async () => {
    const server = await serve([], async ({ subject, req }) => {
      req.rawBody = Buffer.concat(await req.toArray())
      await lib.read(subject, lib.raw({ limit: 2 })).catch(() => {})
      return lib.read(subject, lib.raw())
    })
    await send(server, { ...octets, chunked: true })
    expect(events).toMatchObject([{ channel: 'bodycap:refused' }, { bytes: 3 }])
  })

  it('publishes a hang-up', async () => {
    connect(await serve(lib.raw())).socket.end(`${head({ 'Content-Length': 9 })}abc`)
    await eventually(() => expect(events).toMatchObject([{ error: { type: 'request.aborted' } }]))
  })

  it('publishes nothing for a body that is forwarded or only peeked at', async () => {
    expect((await send(await serve([lib.json(), lib.peek()]), octets)).status).toBe(200)
    expect(events).toEqual([])
  })
})
