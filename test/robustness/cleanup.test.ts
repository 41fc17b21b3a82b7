import { getEventListeners } from 'node:events'
import { readdirSync } from 'node:fs'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { eventually } from '../support/client'
import { newFolder } from '../support/folders'
import { hosts } from '../support/frameworks'
import { expectNothingHeld, trackTimers } from './support/leaks'
import { connect, expectNoConnections, gate, KiB, startUpload, wholeUpload } from './support/raw'

const pendingTimers = trackTimers()
const THIRD_FILE = Buffer.concat([Buffer.from('\r\n'), wholeUpload(9)[1]])
const EVENTS = ['data', 'readable', 'end', 'error', 'close', 'finish']
const listenersOf = (emitters) =>
  emitters.flatMap((emitter) => EVENTS.flatMap((event) => emitter.listeners(event)))

describe.each(hosts)('cleanup on $name', ({ lib, serve, step, isWeb }) => {
  async function setUp({ handler = () => 'ok', problemDetails, ...options } = {}) {
    const tempDir = newFolder()
    const budget = new lib.Budget({})
    const controller = new AbortController()
    const { signal } = controller
    let emitters
    let before
    const watch = step(({ req, res }) => {
      emitters = [req, res]
      before = listenersOf(emitters)
    })
    const reader = lib.multipart({ tempDir, budget, signal: () => signal, ...options })
    const server = await serve([watch, reader], handler, { problemDetails })
    const expectFiles = (count) =>
      eventually(() => expect(readdirSync(tempDir)).toHaveLength(count))
    const expectClean = async () => {
      await expectNothingHeld(tempDir, budget)
      await eventually(() => expect(pendingTimers()).toEqual([]))
      expect(getEventListeners(signal, 'abort')).toEqual([])
    }
    // Node adds `clearIncoming` itself.
    const isAdded = (listener) => !before.includes(listener) && listener.name !== 'clearIncoming'
    const addedListeners = () => listenersOf(emitters).filter(isAdded)
    return { server, controller, expectFiles, expectClean, addedListeners }
  }

  const throwing = () => {
    throw new Error('A bug in the handler')
  }
  const finish = (client) => client.finish()

  describe.each([true, false])('with problemDetails: %s', (problemDetails) => {
    it.each([
      ['success', {}, finish, 200],
      ['a handler that throws', { handler: throwing }, finish, 500],
      ['a refusal', { counts: { files: 2 } }, (c) => c.write(THIRD_FILE), 413],
      ['a signal', {}, (_, controller) => controller.abort(), 400],
      ['a close', {}, (client) => client.socket.destroy(), undefined],
      ['a reset', {}, (client) => client.socket.resetAndDestroy(), undefined],
    ])('leaves nothing after %s', async (_, options, end, status) => {
      // Hono does not tell of a hang-up after the answer, so the discard runs out its time.
      const timeouts = isWeb ? { linger: 500 } : {}
      const app = await setUp({ ...options, timeouts, problemDetails })
      const client = startUpload(app.server)
      await app.expectFiles(2)
      expect(pendingTimers()).not.toEqual([])
      end(client, app.controller)
      if (status) await client.expect(status)
      client.socket.destroy()
      await app.expectClean()
      expect(app.server.errors).toHaveLength(status === 200 ? 0 : 1)
    })
  })

  it('leaves nothing after a timeout', async () => {
    const app = await setUp({ timeouts: { idle: 100, linger: 20 } })
    await startUpload(app.server).expect(408)
    await app.expectClean()
    await expectNoConnections(app.server)
  })

  if (!isWeb)
    it.each([
      [200, {}],
      [413, { limits: { file: 100 * KiB } }],
    ])('leaves no listener on a connection that goes on after a %d', async (status, options) => {
      const app = await setUp(options)
      const client = connect(app.server)
      await eventually(() => expect(app.server.sockets.size).toBe(1))
      const [socket] = app.server.sockets
      const counts = []
      for (const round of [1, 2, 3]) {
        await client.write(...wholeUpload(200 * KiB)).expect(...Array(round).fill(status))
        await app.expectClean()
        expect(app.addedListeners()).toEqual([])
        expect(Object.hasOwn(socket, 'destroySoon')).toBe(false)
        counts.push(listenersOf([socket]).length)
      }
      expect(new Set(counts).size).toBe(1)
    })

  describe('after a hang-up', () => {
    async function hangUpOn(handler, options, how = 'destroy') {
      const app = await setUp({ handler, ...options })
      const client = connect(app.server).write(...wholeUpload(100 * KiB))
      await eventually(() => expect(app.server.calls).toBe(1))
      client.socket[how]()
      await expectNoConnections(app.server)
      return app
    }

    it.each([
      ['answers', 'destroy', () => 'ok'],
      ['answers', 'resetAndDestroy', () => 'ok'],
      ['throws', 'destroy', throwing],
      ['throws', 'resetAndDestroy', throwing],
    ])('keeps the file until the handler %s (%s)', async (_, how, end) => {
      const work = gate()
      let size
      const handler = async ({ request }) => {
        await work
        size = (await request.files.f[0].bytes()).length
        return end()
      }
      const app = await hangUpOn(handler, {}, how)
      await sleep(20)
      work.open()
      await app.expectClean()
      expect(size).toBe(100 * KiB)
    })

    it('keeps it for no longer than hold', async () => {
      const app = await hangUpOn(gate, { timeouts: { hold: 30 } })
      await app.expectClean()
    })
  })

  describe('when the client does not read the answer', () => {
    const ANSWER = Buffer.alloc(32 * KiB * KiB, 'x')
    const piping = ({ res }) => pipeline(Readable.from(Array(8).fill(ANSWER)), res).catch(() => {})

    it.each([['sent whole', () => `${ANSWER}`], ...(isWeb ? [] : [['piped', piping]])])(
      'keeps nothing for longer than hold, if that is %s',
      async (_, handler) => {
        const app = await setUp({ handler, timeouts: { hold: 50 } })
        const client = connect(app.server).write(...wholeUpload(100 * KiB))
        client.socket.pause()
        await eventually(() => expect(app.server.calls).toBe(1))
        await app.expectClean()
        expect(app.server.sockets.size).toBe(1)
      },
    )
  })

  it('keeps the file of a slow handler whose client is waiting', async () => {
    const handler = async ({ request }) => {
      await sleep(100)
      return (await request.files.f[0].bytes()).length
    }
    const app = await setUp({ handler, timeouts: { hold: 10 } })
    await connect(app.server)
      .write(...wholeUpload(100 * KiB))
      .expect(200)
  })

  it('closes a stream that the handler opened and forgot', async () => {
    const app = await setUp({ handler: ({ request }) => void request.files.f[0].open() })
    await connect(app.server)
      .write(...wholeUpload(100 * KiB))
      .expect(200)
    await app.expectClean()
  })

  it('cleans up after pipelined requests that never get their turn', async () => {
    const work = gate()
    const app = await setUp({ handler: () => work })
    const client = connect(app.server)
    for (let sent = 0; sent < 20; sent++) client.write(...wholeUpload(100 * KiB))
    await eventually(() => expect(app.server.calls).toBe(20))
    const [socket] = app.server.sockets
    expect(socket.listenerCount('close')).toBeLessThanOrEqual(socket.getMaxListeners())
    client.socket.destroy()
    await expectNoConnections(app.server)
    work.open()
    await app.expectClean()
  })

  it('cleans up after a pipelined request whose connection closed during its read', async () => {
    const work = gate()
    const released = jest.fn()
    const upload = { write() {}, finish: jest.fn(() => work), release: released }
    const app = await setUp({ store: { open: () => upload }, budget: undefined })
    const client = connect(app.server).write(...wholeUpload(9), ...wholeUpload(9))
    await eventually(() => expect(upload.finish).toHaveBeenCalledTimes(2))
    client.socket.destroy()
    await expectNoConnections(app.server)
    work.open()
    await eventually(() => expect(released).toHaveBeenCalledTimes(2))
  })

  if (!isWeb)
    it('calls off many requests through one listener on the signal that they share', async () => {
      const app = await setUp()
      const clients = Array.from({ length: 12 }, () => startUpload(app.server))
      await app.expectFiles(24)
      expect(getEventListeners(app.controller.signal, 'abort')).toHaveLength(1)
      app.controller.abort()
      for (const client of clients) await client.expect(400)
      for (const client of clients) client.socket.destroy()
      await app.expectClean()
    })
})
