import { setTimeout as sleep } from 'node:timers/promises'
import { eventually } from '../support/client'
import { frameworks } from '../support/frameworks'
import { describeIf, isInstalled, run } from '../support/tools'
import { connect, expectNoConnections, gate, head, KiB, MiB } from './support/raw'

const CHUNKED = { 'Transfer-Encoding': 'chunked' }
const chunk = (text) => `${text.length.toString(16)}\r\n${text}\r\n`

const withPython = describeIf(isInstalled('python3'), 'python3')
const WRITE_THEN_READ = `
import http.client, sys
body = bytes(20 << 20)
for port in sys.argv[1:]:
    for connection, sent in (('close', body), ('keep-alive', iter([body]))):
        client = http.client.HTTPConnection('127.0.0.1', int(port))
        headers = {'Content-Type': 'application/octet-stream', 'Connection': connection}
        client.request('POST', '/', sent, headers)
        response = client.getresponse()
        response.read()
        client.close()
        print(response.status)
`

describe.each(frameworks)('refusing on $name', ({ lib, serve, step }) => {
  const ok = () => 'ok'
  const earlyAnswers = [
    ['a 413', () => lib.raw({ limit: KiB }), 413],
    ['a 413 from the default error handler', () => lib.raw({ limit: KiB }), 413, false],
    ['an answer after a peek', () => lib.peek(), 200],
    ['an answer after a capped read', () => lib.raw({ limit: KiB, capped: true }), 200],
    ['an answer after an unused open()', () => step((c) => lib.Data.of(c.subject).open(1)), 200],
  ]

  it('refuses a declared length before any byte is sent', async () => {
    const server = await serve(lib.raw({ limit: 10 }))
    await connect(server)
      .write(head({ 'Content-Length': 11 }))
      .expect(413)
  })

  it('refuses a chunked body at its first byte too many', async () => {
    let received = 0
    const onProgress = (progress) => {
      received = progress.received
    }
    const server = await serve(lib.raw({ limit: 10, onProgress }))
    const client = connect(server).write(head(CHUNKED), chunk('0123456789'))
    await eventually(() => expect(received).toBe(10))
    expect(server.errors).toEqual([])
    await client.write(chunk('x')).expect(413)
  })

  it('closes its side for a refused client that has gone quiet', async () => {
    const server = await serve(lib.raw({ limit: 10, timeouts: { linger: false } }))
    const client = connect(server).write(head({ 'Content-Length': 11, Connection: 'close' }))
    await client.expect(413)
    await eventually(() => expect(client.socket.readableEnded).toBe(true))
  })

  withPython('a client that writes 20 MiB before it reads', () => {
    it('gets each kind of early answer, also with Connection: close', async () => {
      const servers = await Promise.all(
        earlyAnswers.map(([, reader, , problemDetails]) => serve(reader(), ok, { problemDetails })),
      )
      const ports = servers.map(({ port }) => String(port))
      const { stdout } = await run('python3', ['-c', WRITE_THEN_READ, ...ports])
      expect(stdout).toBe(earlyAnswers.map(([, , status]) => `${status}\n${status}\n`).join(''))
      for (const server of servers) await expectNoConnections(server)
    })
  })

  describe.each(earlyAnswers)('%s', (_, reader, status, problemDetails = true) => {
    const serveWith = (timeouts) =>
      serve([lib.configure({ timeouts }), reader()], ok, { problemDetails })

    it('leaves the connection fit for the next request', async () => {
      const client = connect(await serveWith({ linger: false }))
      await client.write(head({ 'Content-Length': MiB }), Buffer.alloc(2 * KiB)).expect(status)
      client.write(Buffer.alloc(MiB - 2 * KiB), head({ 'Content-Length': 1 }), 'x')
      await client.expect(status, 200)
    })

    it.each(['close', 'keep-alive'])('ends an endless body after linger (%s)', async (mode) => {
      const server = await serveWith({ linger: 40 })
      const client = connect(server).write(head({ 'Content-Length': 1e12, Connection: mode }))
      const timer = setInterval(() => client.write(Buffer.alloc(2 * KiB)), 5)
      try {
        await client.expect(status)
        await expectNoConnections(server)
      } finally {
        clearInterval(timer)
      }
    })
  })

  it('answers for an app that sits on the error, whose late answer throws nothing', async () => {
    const late = gate()
    let outcome
    const reader = lib.raw({ timeouts: { linger: 0 }, budget: new lib.Budget({ memory: 1 }) })
    const server = await serve([], async ({ subject, res }) => {
      await lib.read(subject, reader).catch(() => late)
      res.setHeader('Late', 'yes')
      res.writeHead(500).end('late')
      outcome = 'answered'
    })
    const client = connect(server).write(head({ 'Content-Length': 9 }), 'abc')
    await client.expect(503)
    expect(client.text).toContain('Retry-After: 5\r\n')
    await expectNoConnections(server)
    late.open()
    await eventually(() => expect(outcome).toBe('answered'))
    expect(server.errors).toEqual([])
  })

  it('waits past linger for a handler that is working on a capped body', async () => {
    const reader = lib.raw({ limit: 1, capped: true, timeouts: { linger: 0 } })
    const server = await serve(reader, () => sleep(50))
    const client = connect(server).write(head({ 'Content-Length': 9 }), 'abc')
    await client.expect(200)
    await expectNoConnections(server)
  })

  describe('a read that cannot get the whole body', () => {
    const outcomeOf = (promise) =>
      promise.then(
        () => 'read',
        (error) => error.type,
      )

    it('fails if the answer goes out while it is under way', async () => {
      let outcome
      const server = await serve([], ({ subject }) => {
        outcome = outcomeOf(lib.read(subject, lib.raw()))
      })
      await connect(server).write(head(CHUNKED), chunk('abc')).expect(200)
      expect(await outcome).toBe('request.aborted')
    })

    it('fails if it starts after the answer, when Node has dropped the bytes', async () => {
      let data
      const server = await serve([], ({ subject }) => {
        data = lib.Data.of(subject)
      })
      const client = connect(server).write(head(CHUNKED))
      await client.expect(200)
      const outcome = outcomeOf(data.open(KiB).toBuffer())
      client.write(chunk('abc'), chunk(''))
      expect(await outcome).toBe('request.aborted')
    })

    it('fails if its reader throws an error of its own', async () => {
      let outcome
      const read = async (data) => {
        outcome = outcomeOf(data.open(KiB).toArray())
        await sleep(10)
        throw Object.assign(new Error('Not for you'), { status: 403 })
      }
      const server = await serve(lib.reader({ read }))
      await connect(server).write(head(CHUNKED), chunk('abc')).expect(403)
      expect(await outcome).toBe('request.aborted')
    })
  })
})
