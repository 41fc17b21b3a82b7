// A body that shares a packet with its headers takes a shorter way, which must change nothing.
import { AsyncLocalStorage } from 'node:async_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import bodyParser from 'body-parser'
import { connect, head } from '../robustness/support/raw'
import { eventually, send } from '../support/client'
import { frameworks } from '../support/frameworks'

const BODY = '{"name":"Zoe"}'
const HEAD = head({ 'Content-Type': 'application/json', 'Content-Length': BODY.length })
const listenersOn = (req) =>
  ['data', 'end', 'close', 'error'].map((name) => req.listenerCount(name))

describe.each(frameworks)('$name', ({ lib, serve, step, connect: mount }) => {
  describe.each([
    ['all', BODY.length],
    ['some', 5],
    ['none', 0],
  ])('with %s of the body beside the headers', (_, early) => {
    async function post(server) {
      const client = connect(server).write(HEAD + BODY.slice(0, early))
      await sleep(20)
      return client.write(BODY.slice(early))
    }

    async function expectAnswer(server, value) {
      const client = await post(server)
      await eventually(() => expect(client.text).toContain(JSON.stringify(value)))
    }

    it('counts it, and ends the stream for a later parser', async () => {
      const budget = new lib.Budget({})
      const readers = [lib.json({ budget }), mount(bodyParser.json())]
      const server = await serve(readers, ({ request }) => [request.body, budget.used.memory])
      await expectAnswer(server, [{ name: 'Zoe' }, BODY.length])
    })

    it('keeps the async context, and leaves no listener', async () => {
      const storage = new AsyncLocalStorage()
      const server = await serve([], ({ subject, req }) =>
        storage.run('mine', async () => {
          const before = listenersOn(req)
          const text = await lib.read(subject, lib.json({ parse: () => storage.getStore() }))
          expect(listenersOn(req)).toEqual(before)
          return text
        }),
      )
      await expectAnswer(server, 'mine')
    })

    it('shares it with a listener that is added just after', async () => {
      const server = await serve([], async ({ subject, req }) => {
        const reading = lib.read(subject, lib.json())
        const chunks = []
        req.on('data', (chunk) => chunks.push(chunk))
        return [await reading, chunks.join('')]
      })
      await expectAnswer(server, [{ name: 'Zoe' }, BODY])
    })

    it('fails if the request is destroyed meanwhile', async () => {
      const server = await serve([], ({ subject, req }) => {
        const reading = lib.read(subject, lib.json())
        process.nextTick(() => req.destroy())
        return reading
      })
      await post(server)
      await eventually(() => expect(server.errors).toMatchObject([{ type: 'request.aborted' }]))
    })
  })

  it('reads all the pieces that arrived during async middleware', async () => {
    const waitForAll = step(({ req }) => eventually(() => expect(req.complete).toBe(true)))
    const server = await serve([waitForAll, lib.json()])
    const pieces = [BODY.slice(0, 5), BODY.slice(5, 9), BODY.slice(9)]
    const { body } = await send(server, { type: 'application/json', body: pieces })
    expect(body).toEqual({ body: { name: 'Zoe' } })
  })

  it('refuses bytes past a length that middleware has lowered', async () => {
    const lower = step(({ req }) => {
      req.headers['content-length'] = '5'
    })
    const server = await serve([lower, lib.text({ type: 'json' })])
    const client = connect(server).write(HEAD + BODY.slice(0, 5))
    await sleep(20)
    await client.write(BODY.slice(5)).expect(400)
    expect(server.errors).toMatchObject([{ type: 'request.size.invalid' }])
  })
})
