import { readdirSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { BodyError, Budget, form, json, peek, raw, records, tempFile, withBody } from 'bodycap/web'
import { z } from 'zod'
import { eventually } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'

const post = (body, init) =>
  new Request('http://localhost/', { method: 'POST', body, duplex: 'half', ...init })
const postJson = (body) => post(body, { headers: { 'Content-Type': 'application/json' } })
const echo = (body) => Response.json({ body })
const LARGE = Buffer.alloc(100_000, 1)

it('reads a FormData into the schema, and passes further arguments on', async () => {
  const fields = new FormData()
  fields.set('n', '5')
  fields.set('scan', new File(['hello'], 'a.txt'))
  const handler = withBody(
    form(z.object({ n: z.number(), scan: z.file() })),
    async ({ n, scan }, request, extra) =>
      Response.json([n, await scan.text(), request.method, extra]),
  )
  expect(await (await handler(post(fields), { id: 1 })).json()).toEqual([
    5,
    'hello',
    'POST',
    { id: 1 },
  ])
})

it('survives a host that no longer has the body which a refusal throws away', async () => {
  const request = post('a')
  const handler = withBody(json(), echo, {
    onError() {
      Object.defineProperty(request, 'body', { get: getBody })
    },
  })
  const getBody = jest.fn(() => {
    throw new TypeError('The stream is gone')
  })
  expect((await handler(request)).status).toBe(415)
  await eventually(() => expect(getBody).toHaveBeenCalledTimes(1))
})

it('gives callbacks the Request, and keeps the raw bytes on it', async () => {
  const request = postJson('[1]')
  const verify = jest.fn()
  const response = await withBody(json({ verify, keepRaw: true }), (_, { rawBody }) =>
    echo(`${rawBody}`),
  )(request)
  expect(await response.json()).toEqual({ body: '[1]' })
  expect(verify.mock.calls[0][0]).toBe(request)
})

it.each([
  ['another type', () => post('a'), 415],
  ['no body', () => postJson(undefined), 400],
  ['broken JSON', () => postJson('{'), 400],
  [
    'a stream that fails',
    () => postJson(new ReadableStream({ pull: (c) => c.error(new Error('x')) })),
    400,
  ],
  [
    'a stream with no end',
    () => postJson(new ReadableStream({ pull: (c) => c.enqueue(LARGE) })),
    413,
  ],
])('answers %s as problem details', async (_, request, status) => {
  const response = await withBody(json({ timeouts: { linger: 10 } }), echo)(request())
  expect(response.headers.get('content-type')).toBe('application/problem+json')
  expect([response.status, (await response.json()).status]).toEqual([status, status])
})

it('says so if something else has read the body', async () => {
  const request = postJson('1')
  await request.json()
  const onError = ({ message }) => new Response(message)
  expect(await (await withBody(json(), echo, { onError })(request)).text()).toMatch(
    /request\.json\(\)/,
  )
})

it("lets onError answer, with the refusal's headers, or leave it", async () => {
  const reader = json({ budget: new Budget({ memory: 1 }) })
  const answers = [Response.redirect('http://localhost/busy'), undefined]
  const handler = withBody(reader, echo, { onError: () => answers.shift() })
  for (const status of [302, 503]) {
    const response = await handler(postJson('[1]'))
    expect([response.status, response.headers.get('retry-after')]).toEqual([status, '5'])
  }
})

it("answers the handler's own BodyError, and throws any other error on", async () => {
  const throwing = (error) => withBody(json(), () => Promise.reject(error))(postJson('1'))
  expect((await throwing(new BodyError('entity.invalid', 'No'))).status).toBe(422)
  await expect(throwing(new RangeError('A bug'))).rejects.toThrow(RangeError)
})

it('refuses what is no reader, or no Request', async () => {
  expect(() => withBody(raw, echo)).toThrow(/takes a reader/)
  await expect(withBody(raw(), echo)({ req: {} })).rejects.toThrow(/c\.req\.raw/)
})

it('leaves a refused body to the app, if that takes it at once', async () => {
  const onError = async (_, request) => new Response(await request.text())
  const response = await withBody(json(), echo, { onError })(post('plain'))
  expect(await response.text()).toBe('plain')
  // The discard begins in a later turn, where an error would be uncaught.
  await sleep(10)
})

it('passes on a result that is no Response, as a React Router action may give', async () => {
  expect(await withBody(tempFile(), () => ({ body: 'a' }))(post(LARGE))).toEqual({ body: 'a' })
})

describe('a request that goes to a second handler', () => {
  const slowly = async (file) => {
    await sleep(20)
    return echo((await file.bytes()).length)
  }

  it.each([
    ['a refusal that is never read', () => withBody(json(), echo)],
    ['an answer with no body', () => withBody(peek(), () => new Response(null, { status: 204 }))],
    ['an answer that holds the file', (reader) => withBody(reader, () => new Response('unread'))],
  ])('keeps its file until that has answered, after %s', async (_, first) => {
    const tempDir = newFolder()
    const reader = tempFile({ tempDir })
    const request = post(LARGE)
    await first(reader)(request)
    expect(await (await withBody(reader, slowly)(request)).json()).toEqual({ body: LARGE.length })
    await expectEmptied(tempDir)
  })

  it('keeps its body for a loop that starts later', async () => {
    const request = post('1\n2\n', { headers: { 'Content-Type': 'application/x-ndjson' } })
    await withBody(json(), echo)(request)
    const response = await withBody(records(), async (numbers) => {
      await sleep(10)
      let sum = 0
      for await (const number of numbers) sum += number
      return echo(sum)
    })(request)
    expect(await response.json()).toEqual({ body: 3 })
  })
})

it('says that the answer came first to a loop that starts after it', async () => {
  let loop
  await withBody(records(), (all) => {
    loop = all[Symbol.asyncIterator]()
    return new Response(null, { status: 202 })
  })(postJson('[1]'))
  await sleep(10)
  await expect(loop.next()).rejects.toThrow(/thrown away at the answer/)
})

describe('a file', () => {
  function upload(handler, { signal, ...options } = {}) {
    const tempDir = newFolder()
    const response = withBody(tempFile({ tempDir, ...options }), handler)(post(LARGE, { signal }))
    return { tempDir, response }
  }
  const lazily = (file) =>
    new Response(
      ReadableStream.from(
        (async function* () {
          await sleep(60)
          yield await file.bytes()
        })(),
      ),
    )

  it("lasts until the response's body has ended, however slow the handler is", async () => {
    const { tempDir, response } = upload(lazily, { timeouts: { hold: 30 } })
    expect((await (await response).arrayBuffer()).byteLength).toBe(LARGE.length)
    await expectEmptied(tempDir)
  })

  it.each([
    ['the handler throws', () => Promise.reject(new Error('A bug')), (r) => r.catch(() => {})],
    ['the response has no body', () => new Response(null, { status: 201 }), (r) => r],
    ['the body is cancelled', () => new Response('ok'), async (r) => (await r).body.cancel()],
  ])('goes when %s', async (_, handler, receive) => {
    const { tempDir, response } = upload(handler)
    await receive(response)
    await expectEmptied(tempDir)
  })

  it('goes after hold if the response is never read', async () => {
    const { tempDir, response } = upload(() => new Response('ok'), { timeouts: { hold: 200 } })
    await response
    expect(readdirSync(tempDir)).toHaveLength(1)
    await expectEmptied(tempDir)
  })

  it('outlasts a hang-up until the handler has answered', async () => {
    const hangUp = new AbortController()
    const handler = async (file) => {
      hangUp.abort()
      await sleep(20)
      return echo((await file.bytes()).length)
    }
    const { tempDir, response } = upload(handler, { signal: hangUp.signal })
    await eventually(async () => expect((await response).ok).toBe(true))
    await expectEmptied(tempDir)
  })
})
