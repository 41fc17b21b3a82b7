import { gzipSync } from 'node:zlib'
import bodyParser from 'body-parser'
import multer from 'multer'
import { z } from 'zod'
import { send } from '../support/client'
import { field, file, formOf } from '../support/forms'
import { frameworks, muteConsoleErrors } from '../support/frameworks'

const JSON_BODY = { type: 'application/json', body: '{"a":1,"b":2}' }
const UPLOAD = formOf(field('a[b]', '1'), file('f', 'a.txt', 'hello'))

muteConsoleErrors()

describe.each(frameworks)('$name', ({ lib, serve, step, connect }) => {
  describe.each([
    ['json()', () => lib.json()],
    ['body-parser', () => connect(bodyParser.json())],
  ])('json() after %s', (_, first) => {
    it('reuses the result', async () => {
      let earlier
      const note = step(({ request }) => {
        earlier = request.body
      })
      const server = await serve([first(), note, lib.json()], (c) => c.request.body === earlier)
      expect((await send(server, JSON_BODY)).body).toBe(true)
    })

    it.each([false, true])('applies its own lower limit (chunked: %s)', async (chunked) => {
      const server = await serve([first(), lib.json({ limit: 3 })])
      expect((await send(server, { ...JSON_BODY, chunked })).status).toBe(413)
    })

    it('applies its own schema', async () => {
      const server = await serve([first(), lib.json({ schema: z.object({ a: z.number() }) })])
      expect((await send(server, JSON_BODY)).body).toEqual({ body: { a: 1 } })
    })

    it('never skips its own verify', async () => {
      const server = await serve([first(), lib.json({ verify: () => false })])
      expect([403, 500]).toContain((await send(server, JSON_BODY)).status)
    })

    it('keeps what middleware in between made of the body', async () => {
      const clean = step(({ request }) => {
        request.body = { clean: true }
      })
      const server = await serve([first(), clean, lib.json()])
      expect((await send(server, JSON_BODY)).body).toEqual({ body: { clean: true } })
    })
  })

  it('does not undo a schema with a later plain json()', async () => {
    const server = await serve([lib.json({ schema: z.object({ a: z.number() }) }), lib.json()])
    expect((await send(server, JSON_BODY)).body).toEqual({ body: { a: 1 } })
  })

  it('lets body-parser pass over a body that is already read', async () => {
    const server = await serve([lib.json(), connect(bodyParser.json())])
    expect((await send(server, JSON_BODY)).body).toEqual({ body: { a: 1, b: 2 } })
  })

  it('reads another format from the bytes that keepRaw kept', async () => {
    const server = await serve([lib.json({ keepRaw: true }), lib.text({ type: '*/*' })])
    expect((await send(server, JSON_BODY)).body).toEqual({ body: JSON_BODY.body })
  })

  it.each([
    ['text()', () => lib.text({ type: '*/*' }), /consumed by text\(\)/],
    ['body-parser', () => connect(bodyParser.text({ type: '*/*' })), /another body parser/],
  ])('says at once that %s consumed the body as another format', async (_, first, message) => {
    const server = await serve([first(), lib.json()])
    const { status, body } = await send(server, JSON_BODY)
    expect([status, body.code, body.detail]).toEqual([500, 'stream.not.readable', undefined])
    expect(server.errors[0].message).toMatch(message)
  })

  describe.each([
    ['multipart()', () => lib.multipart()],
    ['multer', () => connect(multer().any())],
  ])('multipart() after %s', (_, first) => {
    it('gives the same form', async () => {
      const server = await serve([first(), lib.multipart({ hash: 'md5' })])
      const hash = '5d41402abc4b2a76b9719d911017c592'
      expect((await send(server, UPLOAD)).body).toMatchObject({
        body: { a: { b: '1' } },
        files: { f: [{ name: 'a.txt', size: 5, hash }] },
      })
    })

    it.each([
      [{ limits: { file: 4 } }, 413],
      [{ limit: 20 }, 413],
      [{ limits: { form: 0 } }, 413],
      [{ files: { f: { accept: 'image/*' } } }, 415],
      [{ files: {} }, 400],
    ])('applies its own %j', async (options, status) => {
      const server = await serve([first(), lib.multipart(options)])
      expect((await send(server, UPLOAD)).status).toBe(status)
    })
  })

  it('reuses the file of an earlier tempFile(), under a lower limit', async () => {
    const server = await serve([lib.tempFile(), lib.tempFile({ limit: 3 })])
    expect((await send(server, { body: 'abc' })).body.body).toMatchObject({ size: 3 })
    expect((await send(server, { body: 'abcd', chunked: true })).status).toBe(413)
  })

  it.each([
    [{ verify: () => false }, 500],
    [{ limit: 2 }, 413],
    [{}, 200],
  ])('holds a second reader of one custom format to its own %p', async (options, status) => {
    const read = async (data) => (await data.open(100).toText()).value
    const server = await serve([lib.reader({ read }), lib.reader({ read, ...options })])
    expect((await send(server, { body: 'abcde' })).status).toBe(status)
  })

  it.each([
    ['only peeks', (verify) => lib.reader({ verify, read: (data) => data.peek() }), 'a=1'],
    ['gets an empty form', (verify) => lib.form(z.object({}), { verify }), ''],
  ])('runs the verify of a reader that %s', async (_, reader, body) => {
    const server = await serve(reader((_subject, _res, bytes) => `${bytes}` !== body))
    const type = 'application/x-www-form-urlencoded'
    expect((await send(server, { type, body })).status).toBe(403)
  })

  it("does not take another reader's value for its own", async () => {
    const server = await serve([lib.json({ keepRaw: true }), lib.raw({ type: '*/*' }), lib.json()])
    expect((await send(server, JSON_BODY)).body).toEqual({ body: { a: 1, b: 2 } })
  })

  it('keeps what middleware in between made of a multipart form', async () => {
    const clean = step(({ request }) => {
      request.body.a = 'clean'
      request.files = {}
    })
    const server = await serve([lib.multipart(), clean, lib.multipart()])
    expect((await send(server, UPLOAD)).body).toEqual({ body: { a: 'clean' }, files: {} })
  })

  it("keeps the first reader's files when a second refuses the form", async () => {
    const server = await serve(lib.multipart(), async ({ subject, request }) => {
      const refusal = await lib.read(subject, lib.multipart({ files: {} })).catch((error) => error)
      return [refusal.type, await request.files.f[0].text()]
    })
    expect((await send(server, UPLOAD)).body).toEqual(['file.unexpected', 'hello'])
  })

  it('does not let a second read that fails end the first', async () => {
    const server = await serve([], async ({ subject }) => {
      const reads = [lib.read(subject, lib.json()), lib.Data.of(subject).peek()]
      return (await Promise.allSettled(reads)).map(({ value, reason }) => value ?? reason.type)
    })
    const { body } = await send(server, { ...JSON_BODY, body: ['[1,', '2]'] })
    expect(body).toEqual([[1, 2], 'stream.not.readable'])
  })

  it('reads kept bytes that happen to be as long as their gzip', async () => {
    const text = 'a'.repeat(23)
    const platform = step(async ({ req }) => {
      await req.toArray()
      req.rawBody = Buffer.from(text)
    })
    const request = { type: 'text/plain', headers: { 'Content-Encoding': 'gzip' } }
    const server = await serve([platform, lib.text()])
    expect((await send(server, { ...request, body: gzipSync(text) })).body).toEqual({ body: text })
  })

  it('does not pass off a capped body as whole', async () => {
    const server = await serve([lib.text({ capped: true, limit: 2 }), lib.text()])
    expect((await send(server, { type: 'text/plain', body: 'abc' })).status).toBe(413)
  })
})
