import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import http from 'node:http'
import { json as jsonOf } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import express from 'express'
import multer from 'multer'
import { begin, send } from '../support/client'
import { file, formOf } from '../support/forms'
import { frameworks, listen } from '../support/frameworks'

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex')
const showPeek = ({ request }) => [request.peek.bytes.toString(), request.peek.complete]

describe.each(frameworks)('$name', ({ lib, serve, step, connect, isKoa }) => {
  describe.each([false, true])('chunked: %s', (chunked) => {
    it.each([
      ['', '', true],
      ['abc', 'abc', true],
      ['abcd', 'abcd', true],
      ['abcde', 'abcd', false],
    ])('peeks four bytes of %j', async (body, head, complete) => {
      const server = await serve(lib.peek({ bytes: 4 }), showPeek)
      expect((await send(server, { body, chunked })).body).toEqual([head, complete])
    })

    it.each([10, 512, 90_000])('leaves express.json() all of %i bytes', async (size) => {
      const server = await serve([lib.peek(), lib.peek(), connect(express.json())])
      const value = ['x'.repeat(size - 4)]
      const text = JSON.stringify(value)
      const body = [text.slice(0, 3), text.slice(3)]
      const response = await send(server, { type: 'application/json', body, chunked })
      expect(response.body).toEqual({ body: value })
    })

    it.each([10, 300_000])('leaves multer all of a file of %i bytes', async (size) => {
      const content = randomBytes(size)
      const server = await serve([lib.peek(), connect(multer().single('f'))], ({ req }) =>
        sha256(req.file.buffer),
      )
      const response = await send(server, { ...formOf(file('f', 'a', content)), chunked })
      expect(response.body).toBe(sha256(content))
    })

    it.each([0, 10, 300_000])('leaves a piping proxy all of %i bytes', async (size) => {
      const upstream = await listen(
        http.createServer(async (req, res) => {
          res.end(JSON.stringify(sha256(Buffer.concat(await req.toArray()))))
        }),
      )
      const proxy = await serve(lib.peek(), async ({ req }) => {
        const answer = await new Promise((resolve) => {
          req.pipe(http.request(upstream.url, { method: 'POST' }, resolve))
        })
        return jsonOf(answer)
      })
      const body = randomBytes(size)
      expect((await send(proxy, { body, chunked })).body).toBe(sha256(body))
    })
  })

  it.each([
    [{ bytes: 4096 }, 512],
    [{ limit: 10 }, 10],
    [{ limits: { peek: '200KiB' } }, 200 * 1024],
  ])('with %j sees %i bytes', async (options, length) => {
    const server = await serve(lib.peek(options), ({ request }) => request.peek.bytes.length)
    expect((await send(server, { body: Buffer.alloc(300_000) })).body).toBe(length)
  })

  it.each([
    ['a GET', { method: 'GET' }, (request) => request.end()],
    ['no chunks', { headers: { 'Transfer-Encoding': 'chunked' } }, (request) => request.end()],
    [
      'a late last chunk',
      {},
      (request) => {
        request.flushHeaders()
        setTimeout(() => request.end(), 20)
      },
    ],
  ])('leaves the end of %s for the handler to see', async (_, options, finish) => {
    const server = await serve([lib.peek(), lib.json()], async ({ req, subject }) => {
      await sleep(5)
      await once(req.resume(), 'end')
      return lib.Data.of(subject).peekComplete
    })
    const { request, response } = begin(server, { type: 'application/json', ...options })
    finish(request)
    expect((await response).body).toBe(true)
  })

  it('does not wait for more than it was asked for', async () => {
    const { request, response } = begin(await serve(lib.peek({ bytes: 2 }), showPeek))
    request.write('ab')
    expect((await response).body).toEqual(['ab', false])
  })

  describe('when()', () => {
    const isJson = (head) => head[0] === '{'.charCodeAt(0)
    const asText = ({ subject, request }) => request.body ?? lib.read(subject, lib.text())

    it('runs its handlers, or moves on with the body whole', async () => {
      const mark = step(({ request }) => Object.assign(request.body, { marked: true }))
      const server = await serve(lib.when(isJson, lib.json({ type: '*/*' }), mark), asText)
      const post = async (body) => (await send(server, { type: 'text/plain', body })).body
      expect(await post('{"a":1}')).toEqual({ a: 1, marked: true })
      expect(await post('plain')).toBe('plain')
    })

    it.each([
      ['its test', () => lib.when(() => Promise.reject(new Error('no')), step(jest.fn()))],
      ['a handler', () => lib.when(isJson, () => Promise.reject(new Error('no')))],
    ])('passes on an error from %s once', async (_, branch) => {
      const server = await serve(branch())
      expect((await send(server, { body: '{}' })).status).toBe(500)
      expect([server.calls, server.errors]).toEqual([0, [new Error('no')]])
    })

    it('lets a handler answer', async () => {
      const answer = isKoa
        ? (ctx) => Object.assign(ctx, { body: 'taken' })
        : (_req, res) => res.send('taken')
      const server = await serve(lib.when(isJson, answer))
      expect([(await send(server, { body: '{}' })).text, server.calls]).toEqual(['taken', 0])
    })
  })
})
