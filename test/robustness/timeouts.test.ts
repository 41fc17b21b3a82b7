import http from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { begin, eventually, send } from '../support/client'
import { newFolder } from '../support/folders'
import { FORM_DATA } from '../support/forms'
import { hosts } from '../support/frameworks'
import { startChild } from './support/child'
import { connect, formWith, gate, head, KiB, OCTETS, startUpload } from './support/raw'

/** Writes `piece` every few milliseconds until the answer comes. */
async function drip(server, piece) {
  const { request, response } = begin(server, { type: OCTETS })
  const timer = setInterval(() => request.write(piece), 5)
  return response.finally(() => {
    clearInterval(timer)
    request.destroy()
  })
}

const timedOut = (limitName, limit) => ({ status: 408, code: 'request.timeout', limitName, limit })
const strict = { idle: 400, minRate: { bytes: 1, per: 400 }, total: 400 }

describe.each(hosts)('time limits on $name', ({ lib, serve, step }) => {
  const consumeParts = async ({ subject }) => {
    for await (const part of lib.parts(subject)) await part.bytes()
  }
  const openFile = formWith('abc').body.subarray(0, -10)

  it.each([
    ['json()', () => lib.json(), 'application/json', '{"a":'],
    ['a wait for the first byte', () => lib.json(), 'application/json', ''],
    ['an inflated body', () => lib.raw(), OCTETS, gzipSync('abc').subarray(0, 12), 'gzip'],
    ['multipart()', () => lib.multipart(), FORM_DATA, openFile],
    ['parts()', () => step(consumeParts), FORM_DATA, openFile],
    ['tempFile()', () => lib.tempFile(), OCTETS, 'abc'],
    ['peek()', () => lib.peek(), OCTETS, 'abc'],
    ...(lib.when ? [['when()', () => lib.when(() => true, lib.raw()), OCTETS, 'abc']] : []),
    ['open()', () => step((call) => lib.Data.of(call.subject).open(9).toText()), OCTETS, 'abc'],
  ])('idle covers %s', async (_, reader, type, start, coding = 'identity') => {
    const server = await serve([lib.configure({ timeouts: { idle: 30 } }), reader()])
    const headers = { 'Content-Encoding': coding, Connection: 'keep-alive' }
    const { request, response } = begin(server, { type, headers })
    request.flushHeaders()
    request.write(start)
    const answer = await response
    expect(answer.body).toMatchObject(timedOut('idle', 30))
    expect(answer.body.detail).toContain('timeouts.idle')
    expect(answer.headers.connection).toBe('close')
    expect([server.calls, server.errors.length]).toEqual([0, 1])
  })

  describe.each(['raw', 'peek'])('%s()', (reader) => {
    const serveWith = (timeouts) => serve(lib[reader]({ timeouts, limits: { peek: '1MiB' } }))

    it('holds a trickle to minRate', async () => {
      const server = await serveWith({ minRate: { bytes: 1000, per: 80 } })
      expect((await drip(server, 'x')).body).toMatchObject(timedOut('minRate', 1000))
    })

    it('holds a steady client to total', async () => {
      const server = await serveWith({ total: 80 })
      expect((await drip(server, 'x')).body).toMatchObject(timedOut('total', 80))
    })
  })

  it('gives no credit for a fast start, as the window slides', async () => {
    const server = await serve(lib.raw({ timeouts: { minRate: { bytes: 100, per: 80 } } }))
    const { request, response } = begin(server, { type: OCTETS })
    request.write(Buffer.alloc(900 * KiB))
    expect((await response).body).toMatchObject(timedOut('minRate', 100))
  })

  it('does not count async auth, or a pause between a peek and the read', async () => {
    const [auth, pause] = [gate(), gate()]
    const middleware = [step(() => auth), lib.peek({ bytes: 1 }), step(() => pause), lib.raw()]
    const server = await serve([lib.configure({ timeouts: strict }), ...middleware])
    const client = connect(server).write(head({ 'Content-Length': 2 }))
    for (const stage of [auth, pause]) {
      await sleep(450)
      client.write('x')
      stage.open()
    }
    await client.expect(200)
  })

  it('does not count a slow store, or a slow consumer', async () => {
    const slowOnce = () => {
      let pause
      return () => (pause ??= sleep(450))
    }
    const store = { open: () => ({ write: slowOnce(), finish: ({ size }) => size, release() {} }) }
    const stored = await serve(lib.tempFile({ store, timeouts: strict }))
    const consumed = await serve(lib.configure({ timeouts: strict }), async ({ subject }) => {
      const pause = slowOnce()
      let body = 0
      for await (const chunk of lib.Data.of(subject).open('1MiB')) {
        await pause()
        body += chunk.length
      }
      return { body }
    })
    const upload = { type: OCTETS, body: Buffer.alloc(500 * KiB) }
    const answers = await Promise.all([send(stored, upload), send(consumed, upload)])
    expect(answers.map(({ body }) => body)).toEqual([{ body: 500 * KiB }, { body: 500 * KiB }])
  })

  it('answers a stalled client through the default error handler', async () => {
    const server = await serve(lib.raw({ timeouts: { idle: 30 } }), undefined, {
      problemDetails: false,
    })
    const client = connect(server).write(head({ 'Content-Length': 9 }), 'abc')
    await client.expect(408)
    await eventually(() => expect(client.text).toContain('timeouts.idle'))
  })

  it("reports server.requestTimeout as a hang-up, after Node's own 408", async () => {
    const options = { requestTimeout: 300, headersTimeout: 300, connectionsCheckingInterval: 20 }
    const createServer = (listener) => http.createServer(options, listener)
    const server = await serve(lib.raw(), undefined, { createServer })
    await connect(server)
      .write(head({ 'Content-Length': 9 }), 'abc')
      .expect(408)
    await eventually(() => expect(server.errors).toMatchObject([{ type: 'request.aborted' }]))
  })
})

it('lets a process exit while a request has timers and a temp file', async () => {
  const tempDir = newFolder()
  const server = await startChild({ tempDir, unref: true })
  startUpload(server)
  await eventually(async () => expect((await server.report()).used.disk).toBeGreaterThan(250 * KiB))
  await new Promise((sent) => server.child.send('unref', sent))
  server.child.disconnect()
  // Well before `idle` would end the request.
  await eventually(() => expect(server.child.exitCode).toBe(0))
})
