import { gzipSync } from 'node:zlib'
import { encode } from '@msgpack/msgpack'
import { json } from 'bodycap'
import { begin, eventually, send } from '../support/client'
import { field, formOf } from '../support/forms'
import { frameworks } from '../support/frameworks'

const JSON_BODY = { type: 'application/json', body: '{"a":1}' }

it('says so when a reader for Express is mounted on Koa', async () => {
  const server = await frameworks.find(({ isKoa }) => isKoa).serve(json())
  await send(server, JSON_BODY)
  expect(server.errors[0].message).toMatch(/import it from 'bodycap\/koa'/)
})

describe.each(frameworks)('$name', ({ lib, serve, isKoa }) => {
  it.each([
    ['json', 'application/vnd.api+json', '{"a":[1]}', { a: [1] }],
    ['text', 'text/csv', 'a,b', 'a,b'],
    ['raw', 'application/octet-stream', 'a', { type: 'Buffer', data: [97] }],
    ['msgpack', 'application/x-msgpack', Buffer.from(encode({ a: [1] })), { a: [1] }],
    ['urlencoded', 'application/x-www-form-urlencoded', 'a[b][0]=1+2', { a: { b: ['1 2'] } }],
  ])('all readers in a row leave a body of theirs to %s()', async (_, type, body, value) => {
    const readers = [lib.json(), lib.text(), lib.raw(), lib.msgpack(), lib.urlencoded()]
    const server = await serve([lib.multipart(), ...readers])
    expect((await send(server, { type, body })).body).toEqual({ body: value })
  })

  it.each([
    ['another type', { type: 'text/plain', body: 'x' }, 415],
    ['no type', { body: 'x' }, 415],
    ['a length of 0', { type: 'application/json' }, 400],
    ['no chunks', { type: 'application/json', chunked: true }, 400],
  ])('forwards a request with %s, and .of() says why', async (_, request, status) => {
    const reader = lib.json()
    const server = await serve(reader, ({ subject }) => reader.of(subject))
    expect((await send(server, request)).status).toBe(status)
    expect(server.calls).toBe(1)
  })

  it('gives its result from .of()', async () => {
    const reader = lib.multipart()
    const server = await serve(reader, ({ subject }) => reader.of(subject))
    const { body } = await send(server, formOf(field('a', '1')))
    expect(body).toEqual({ fields: { a: '1' }, files: {} })
  })

  it.each([
    ['a pattern', 'text/*'],
    ['a list', ['image/png', 'text/plain']],
    ['a function', (subject) => subject.headers['content-type'] === 'text/plain'],
  ])('takes %s as its type', async (_, type) => {
    const server = await serve(lib.json({ type }))
    expect((await send(server, { type: 'text/plain', body: '[1]' })).body).toEqual({ body: [1] })
    expect((await send(server, JSON_BODY)).body).toEqual({})
  })

  it('keeps and verifies the exact inflated bytes', async () => {
    const verify = jest.fn()
    const server = await serve(lib.json({ keepRaw: true, verify }), ({ request, subject, res }) => {
      expect(verify.mock.calls[0][0]).toBe(subject)
      expect(verify.mock.calls[0][1]).toBe(res)
      return [request.rawBody.toString(), verify.mock.calls[0][2].toString()]
    })
    const headers = { 'Content-Encoding': 'gzip' }
    const { body } = await send(server, { ...JSON_BODY, headers, body: gzipSync('[ 1 ]') })
    expect(body).toEqual(['[ 1 ]', '[ 1 ]'])
  })

  it('reports progress', async () => {
    const onProgress = jest.fn()
    const server = await serve(lib.text({ onProgress }))
    const { request, response } = begin(server, {
      type: 'text/plain',
      headers: { 'Content-Length': 5 },
    })
    request.write('ab')
    await eventually(() => expect(onProgress).toHaveBeenCalled())
    request.end('cde')
    await response
    expect(onProgress.mock.calls.map(([progress]) => progress)).toEqual([
      { received: 2, total: 5 },
      { received: 5, total: 5 },
    ])
    expect('request' in onProgress.mock.calls[0][1]).toBe(isKoa)
  })

  it.each([
    ['ASCII', ['["a', 'b"]'], { body: ['ab'] }],
    [
      'a character cut in two',
      [Buffer.from([0x22, 0xc3]), Buffer.from([0xa9, 0x22])],
      { body: 'é' },
    ],
    ['unmarked UTF-16', ['[', '\0]\0'], { code: 'charset.invalid' }],
  ])('decodes JSON in several chunks of %s', async (_, body, answer) => {
    const response = await send(await serve(lib.json()), { ...JSON_BODY, body })
    expect(response.body).toMatchObject(answer)
  })

  it('parses with the given function', async () => {
    const server = await serve(lib.json({ parse: (text) => text.length }))
    expect((await send(server, JSON_BODY)).body).toEqual({ body: 7 })
  })

  it.each([
    ['json', { limt: 1 }, /json\(\) has no option 'limt'/],
    ['json', { limit: '10M' }, /json\(\{ limit \}\) must be/],
    ['json', { limit: Number.POSITIVE_INFINITY }, /Infinity/],
    ['json', { type: 'csv' }, /not a media type/],
    ['json', { schema: {} }, /Standard Schema/],
    ['json', null, /takes an object/],
    ['text', { defaultCharset: 'klingon' }, /known charset/],
    ['text', { timeouts: { idel: 1 } }, /no option 'idel'/],
    ['urlencoded', { extended: true }, /no option 'extended'/],
    ['multipart', { limits: { fileSize: 1 } }, /set the limit 'file'/],
    ['multipart', { files: { a: { maxCount: 1 } } }, /files\.a has no option 'maxCount'/],
    ['multipart', { files: { a: true } }, /files\.a takes an object/],
    ['multipart', { hash: 'sha255' }, /hash algorithm/],
    ['tempFile', { accept: 'a b' }, /accept takes/],
    ['peek', { keepRaw: true }, /whole body/],
    ['reader', {}, /read function/],
  ])('%s(%j) throws when it is made', (reader, options, message) => {
    expect(() => lib[reader](options)).toThrow(message)
  })

  it('says so when a reader is mounted without being called', async () => {
    const server = await serve(lib.json)
    await send(server, JSON_BODY)
    expect(server.errors[0].message).toMatch(/call it, and mount what it returns/)
  })
})
