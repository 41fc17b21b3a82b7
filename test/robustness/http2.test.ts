// Express does not run on HTTP/2, so its middleware is tried on a bare server.
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import http2 from 'node:http2'
import { setTimeout as sleep } from 'node:timers/promises'
import * as bodycap from 'bodycap'
import { eventually } from '../support/client'
import { newFolder } from '../support/folders'
import { frameworks, listen } from '../support/frameworks'
import { expectNothingHeld, trackTimers } from './support/leaks'
import { gate, KiB, MiB, OCTETS } from './support/raw'

const bare = {
  name: 'node:http2',
  lib: bodycap,
  async serve(middleware, handler, { createServer }) {
    const seen = { calls: 0, errors: [] }
    const listener = async (req, res) => {
      try {
        for (const each of middleware) {
          await new Promise((next, fail) => each(req, res, (e) => (e ? fail(e) : next())))
        }
        seen.calls++
        res.end(JSON.stringify(await handler({ subject: req, request: req })))
      } catch (error) {
        seen.errors.push(error)
        bodycap.problemDetails()(error, req, res, () => res.end())
      }
    }
    return Object.assign(seen, await listen(createServer(listener)))
  },
}

const pendingTimers = trackTimers()
const { NGHTTP2_CANCEL, NGHTTP2_NO_ERROR } = http2.constants
const servers = [bare, ...frameworks.filter(({ isKoa }) => isKoa)]

describe.each(servers)('HTTP/2 on $name', ({ lib, serve }) => {
  async function setUp(reader, { handler = () => 'ok', ...settings } = {}) {
    const tempDir = newFolder()
    const budget = new lib.Budget({})
    const createServer = (listener) => lib.deferContinue(http2.createServer(listener))
    const middleware = [lib.configure({ tempDir, budget, ...settings }), reader].flat()
    const server = await serve(middleware, handler, { createServer })
    const session = http2.connect(server.url).on('error', () => {})
    const post = (headers) => {
      const stream = session.request({ ':method': 'POST', 'content-type': OCTETS, ...headers })
      const status = new Promise((resolve) => stream.on('response', (h) => resolve(h[':status'])))
      return Object.assign(stream.on('error', () => {}).resume(), { status })
    }
    const expectFile = () => eventually(() => expect(readdirSync(tempDir)).toHaveLength(1))
    const expectClean = async () => {
      await expectNothingHeld(tempDir, budget)
      await eventually(() => expect(pendingTimers()).toEqual([]))
    }
    return { server, session, post, expectFile, expectClean }
  }

  it('times out one stream, closes it after linger, and serves the next', async () => {
    const app = await setUp(lib.tempFile(), { timeouts: { idle: 300, linger: 20 } })
    const stalled = app.post()
    stalled.write(Buffer.alloc(100 * KiB))
    expect(await stalled.status).toBe(408)
    await eventually(() => expect(stalled.closed).toBe(true))
    expect(await app.post().end('abc').status).toBe(200)
    await app.expectClean()
  })

  it.each([
    ['a 413', () => lib.tempFile({ limit: 100 * KiB }), 413],
    ['an answer after a peek', () => lib.peek(), 200],
    ['an answer after a capped read', () => lib.tempFile({ limit: 100 * KiB, capped: true }), 200],
  ])('lets a client finish writing after %s', async (_, reader, status) => {
    const app = await setUp(reader())
    const stream = app.post().end(Buffer.alloc(2 * MiB))
    await once(stream, 'close')
    expect([await stream.status, stream.rstCode]).toEqual([status, NGHTTP2_NO_ERROR])
    await app.expectClean()
  })

  const hangUps = [
    ['a cancelled stream', (stream) => stream.close(NGHTTP2_CANCEL)],
    ['a broken stream', (stream) => stream.destroy(new Error('Gone'))],
    ['a lost connection', (_, session) => session.destroy()],
  ]

  it.each(hangUps.slice(1))('leaves nothing after %s in mid-body', async (_, hangUp) => {
    const app = await setUp(lib.tempFile())
    const stream = app.post()
    stream.write(Buffer.alloc(100 * KiB))
    await app.expectFile()
    hangUp(stream, app.session)
    await app.expectClean()
    expect(app.server).toMatchObject({ calls: 0, errors: [{ type: 'request.aborted' }] })
  })

  it.each(hangUps)('keeps the file for a working handler after %s', async (_, hangUp) => {
    const work = gate()
    let size
    const handler = async ({ request }) => {
      await work
      size = (await request.body.bytes()).length
    }
    const app = await setUp(lib.tempFile(), { handler })
    const stream = app.post().end(Buffer.alloc(100 * KiB))
    await eventually(() => expect(app.server.calls).toBe(1))
    hangUp(stream, app.session)
    await sleep(30)
    work.open()
    await app.expectClean()
    expect(size).toBe(100 * KiB)
  })

  it('fails a read that starts after the answer has closed the stream', async () => {
    let data
    const handler = ({ subject }) => {
      data = lib.Data.of(subject)
      return 'ok'
    }
    const stream = (await setUp([], { handler })).post()
    stream.write('abc')
    await eventually(() => expect(stream.closed).toBe(true))
    await expect(data.open(KiB).toBuffer()).rejects.toMatchObject({ type: 'request.aborted' })
  })

  it('defers 100 Continue', async () => {
    const app = await setUp(lib.raw({ limit: 3 }))
    const asked = []
    const ask = (length) => {
      const stream = app.post({ expect: '100-continue', 'content-length': length })
      return stream.on('continue', () => {
        asked.push(length)
        stream.end(Buffer.alloc(length))
      }).status
    }
    expect([await ask(4), await ask(3), asked]).toEqual([413, 200, [3]])
  })
})
