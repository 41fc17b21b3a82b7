import { AsyncLocalStorage } from 'node:async_hooks'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import http from 'node:http'
import { buffer } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { createProxyMiddleware } from 'http-proxy-middleware'
import { begin, eventually, send } from '../support/client'
import { field, formOf } from '../support/forms'
import { frameworks, listen, muteConsoleErrors } from '../support/frameworks'

const type = 'application/json'
const READERS = [
  ['json', { type, body: '{"a":"1"}' }],
  ['multipart', formOf(field('a', '1'))],
]

muteConsoleErrors()

describe.each(frameworks)('on $name', ({ lib, serve, step, connect, isKoa }) => {
  it('counts the bytes of a chunked body', async () => {
    const server = await serve(lib.json({ limit: 6 }))
    const post = (...body) => send(server, { type, body, chunked: true })
    expect((await post('["', 'ö"]')).body).toEqual({ body: ['ö'] })
    expect((await post('["', 'ö"]', ' ')).status).toBe(413)
  })

  it.each([
    [10, false],
    [10, true],
    [300_000, false],
    [300_000, true],
  ])('a proxy after a peek gets all %d bytes (chunked: %s)', async (size, chunked) => {
    let received
    const upstream = http.createServer(async (req, res) => {
      received = await buffer(req)
      res.end('upstream')
    })
    const proxy = createProxyMiddleware({ target: (await listen(upstream)).url })
    const server = await serve([lib.peek(), connect(proxy)])
    const bytes = randomBytes(size)
    const body = [bytes.subarray(0, 3), bytes.subarray(3)]
    expect((await send(server, { body, chunked })).text).toBe('upstream')
    expect(received.equals(bytes)).toBe(true)
  })

  it('never parses the tail that a logger left', async () => {
    const logger = step(({ req }) => new Promise((logged) => req.on('data', logged)))
    const server = await serve([logger, lib.json()])
    const { request, response } = begin(server, { type })
    request.write('12')
    await eventually(() => expect(server.errors).toHaveLength(1))
    request.end('34')
    expect((await response).status).toBe(500)
    expect(server.errors[0].message).toMatch(/'data' listener/)
    expect(server.calls).toBe(0)
  })

  it.each(READERS)('%s() sees that the client left during auth', async (name, { type, body }) => {
    const authenticate = jest.fn(({ res }) => once(res, 'close'))
    const server = await serve([step(authenticate), lib[name]()])
    const { request } = begin(server, { type, headers: { 'Content-Length': body.length } })
    request.end(body)
    await eventually(() => expect(authenticate).toHaveBeenCalled())
    request.destroy()
    await eventually(() => expect(server.errors).toMatchObject([{ type: 'request.aborted' }]))
    expect(server.calls).toBe(0)
  })

  it.each(READERS)('%s() keeps an AsyncLocalStorage store', async (name, { type, body }) => {
    const storage = new AsyncLocalStorage()
    let seen
    const note = (where) => () => void seen.add(`${where} ${storage.getStore()}`)
    const enter = (...args) => {
      seen.add('entered')
      return storage.run('kept', args.at(-1))
    }
    const reader = lib[name]({ limit: 200, verify: note('verify'), onProgress: note('progress') })
    const chain = isKoa
      ? [enter, (_ctx, next) => next().catch(note('error')), reader]
      : [enter, reader, (error, _req, _res, next) => next(note('error')() ?? error)]
    const server = await serve(chain, note('handler'))

    async function sendLate(bytes, headers) {
      seen = new Set()
      const { request, response } = begin(server, { type, headers })
      request.flushHeaders()
      await eventually(() => expect(seen.delete('entered')).toBe(true))
      request.end(bytes)
      await response
      return [...seen]
    }
    const all = ['progress kept', 'verify kept', 'handler kept']
    expect(await sendLate(body)).toEqual(all)
    expect(await sendLate(gzipSync(body), { 'Content-Encoding': 'gzip' })).toEqual(all)
    expect((await sendLate(' '.repeat(201))).at(-1)).toBe('error kept')
  })
})
