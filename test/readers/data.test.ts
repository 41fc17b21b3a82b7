import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import http from 'node:http'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import * as bodycap from 'bodycap'
import { begin, eventually, send } from '../support/client'
import { newFolder } from '../support/folders'
import { field, formOf } from '../support/forms'
import { hosts, listen, muteConsoleErrors } from '../support/frameworks'

muteConsoleErrors()

const SINKS = {
  toBuffer: async (stream) => {
    const capped = await stream.toBuffer()
    return { ...capped, value: capped.value.toString() }
  },
  toText: (stream) => stream.toText(),
  toFile: async (stream) => {
    const capped = await stream.toFile(join(newFolder(), 'out'))
    return { ...capped, value: readFileSync(capped.value, 'utf8') }
  },
  toWritable: async (stream) => {
    const writable = new PassThrough()
    const [capped, value] = await Promise.all([stream.toWritable(writable), text(writable)])
    return { ...capped, value }
  },
}

describe.each(hosts)('$name', ({ lib, serve, isWeb }) => {
  const withData = (use, middleware = [], options = {}) =>
    serve(middleware, ({ subject }) => use(lib.Data.of(subject), subject), options)

  describe.each(Object.keys(SINKS))('%s()', (sink) => {
    it.each([
      ['', '', true],
      ['abc', 'abc', true],
      ['abcd', 'abcd', true],
      ['abcde', 'abcd', false],
    ])('caps %j at four bytes', async (body, value, complete) => {
      const server = await withData((data) => SINKS[sink](data.open(4)))
      for (const chunked of [false, true]) {
        const response = await send(server, { body, chunked })
        expect(response.body).toEqual({ value, written: value.length, complete })
      }
    })
  })

  it('is one object for a request, with the limits in force', async () => {
    const server = await withData(
      (data, subject) => [data === lib.Data.of(subject), data.limits.get('A/b'), data.limits],
      lib.limits({ a: 7 }),
    )
    const { body } = await send(server)
    expect(body).toEqual([true, 7, expect.objectContaining({ json: 2 ** 20, peek: 512 })])
  })

  it('includes the peeked bytes in what it opens', async () => {
    const server = await withData(async (data) => [
      (await data.peek(2)).toString(),
      data.peekComplete,
      (await data.peek(100)).toString(),
      data.peekComplete,
      (await data.open(100).toText()).value,
    ])
    const { body } = await send(server, { body: ['a', 'bc', 'd'], chunked: true })
    expect(body).toEqual(['ab', false, 'abcd', true, 'abcd'])
  })

  it('opens only with a limit, and only once', async () => {
    const server = await withData(async (data) => {
      expect(() => data.open()).toThrow(/must be a number of bytes/)
      const stream = data.open(10)
      expect(() => data.open(10)).toThrow(/already consumed/)
      return (await stream.toText()).value
    })
    expect((await send(server, { body: 'abc' })).body).toBe('abc')
  })

  it('leaves an existing file as it was when toFile() fails', async () => {
    const folder = newFolder()
    const path = join(folder, 'out')
    writeFileSync(path, 'old')
    const server = await withData((data) => data.open(100).toFile(path))
    const { request } = begin(server)
    request.write('partial')
    await eventually(() => expect(readdirSync(folder)).toHaveLength(2))
    request.destroy()
    await eventually(() => expect(server.errors).toMatchObject([{ type: 'request.aborted' }]))
    expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['out'], 'old'])
  })

  it('sweeps what a dead process left of a toFile()', async () => {
    const [first, second] = [newFolder(), newFolder()]
    const server = await withData((data, { url }) =>
      data.open(9).toFile(join(new URL(url, 'http://localhost').pathname, 'out')),
    )
    const { request } = begin(server, { path: first })
    request.write('partial')
    await eventually(() => expect(readdirSync(first)).toHaveLength(1))
    const ofEarlierProcess = readdirSync(first)[0].replace(/-\d+(-\w{32})/, '-1$1')
    request.destroy()
    writeFileSync(join(second, ofEarlierProcess), '')
    await send(server, { path: second, body: 'x' })
    await eventually(() => expect(readdirSync(second)).toEqual(['out']))
  })

  it('fails a toFile() into a missing folder, though the client waits', async () => {
    const server = await withData((data) => data.open(9).toFile(join(newFolder(), 'no', 'out')))
    const { request, response } = begin(server)
    request.write('partial')
    expect((await response).body.code).toBe('storage.failed')
  })

  it('serves the next request on a connection whose body was left half read', async () => {
    const readFirstChunk = async (data) => {
      for await (const chunk of data.open('8MiB')) return chunk.length > 0
    }
    // Hono would cut the connection 500 ms after the answer, which a busy machine can need.
    const server = await withData(readFirstChunk, [], { hono: { autoCleanupIncoming: false } })
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 })
    for (const size of [2 ** 22, 2 ** 22, 1]) {
      expect((await send(server, { agent, body: Buffer.alloc(size) })).body).toBe(true)
    }
    expect(server.sockets.size).toBe(1)
  })

  describe('reader()', () => {
    const lines = lib.reader({
      type: 'text/*',
      limits: { lines: 8 },
      async read(data) {
        if (!(await data.peek(1)).includes('#')) return lib.FORWARD
        const body = await text(data.open(data.limits.get('lines')))
        if (body.includes('!')) throw new SyntaxError('bad line')
        return body.split('\n')
      },
    })

    it.each([
      ['reads its own format', '#\na', 200, { body: ['#', 'a'] }],
      ...(isWeb ? [] : [['forwards with the body whole', 'a\nb', 200, { body: 'a\nb' }]]),
      ['is held to its limits', '#23456789', 413, { code: 'entity.too.large' }],
      ['turns its error into a 400', '#!', 400, { code: 'entity.parse.failed' }],
    ])('%s', async (_, body, status, answer) => {
      const server = await serve([lines, lines], async ({ subject, request }) => ({
        body: request.body ?? (await lib.read(subject, lib.text())),
      }))
      const response = await send(server, { type: 'text/plain', body })
      expect(response).toMatchObject({ status, body: answer })
    })
  })

  describe('read()', () => {
    it.each([
      ['json', { type: 'application/json', body: '[1]' }, 200, [1]],
      ['json', { type: 'text/plain', body: '[1]' }, 415, { code: 'type.unsupported' }],
      ['json', { type: 'application/json' }, 400, { code: 'entity.parse.failed' }],
      ['urlencoded', { type: 'application/x-www-form-urlencoded' }, 200, {}],
      ['multipart', formOf(field('a', '1')), 200, { fields: { a: '1' }, files: {} }],
    ])('runs %s() in a handler: case %#', async (reader, request, status, body) => {
      const server = await serve([], ({ subject }) => lib.read(subject, lib[reader]()))
      expect(await send(server, request)).toMatchObject({ status, body })
    })

    it('can try another reader on a body that the first refused unread', async () => {
      const server = await serve([], ({ subject }) =>
        lib.read(subject, lib.json()).catch(() => lib.read(subject, lib.text())),
      )
      expect((await send(server, { type: 'text/plain', body: ['a', 'b'] })).body).toBe('ab')
    })
  })
})

describe('a bare Node server', () => {
  it('reads once Data.of() has been given the response', async () => {
    const server = await listen(
      http.createServer(async (req, res) => {
        const advice = await bodycap.read(req, bodycap.text()).catch((error) => error.message)
        bodycap.Data.of(req, res)
        res.end(`${advice} ${await bodycap.read(req, bodycap.text())}`)
      }),
    )
    const response = await send(server, { type: 'text/plain', body: 'hi' })
    expect(response.text).toMatch(/call Data\.of\(req, res\) first hi$/)
  })
})
