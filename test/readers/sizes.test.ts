import { randomBytes } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { encode } from '@msgpack/msgpack'
import { begin, send } from '../support/client'
import { FORM_DATA, field, file, formOf } from '../support/forms'
import { hosts } from '../support/frameworks'

const LIMIT = 2000
const x = (length) => 'x'.repeat(length)
const FRAMING = formOf(file('f', 'a.txt', '')).body.length

const drain = async (stream) => {
  let size = 0
  for await (const chunk of stream) size += chunk.length
  return size
}

// `body(n)` puts n bytes under the limit in question; `size` finds n again in the result.
const READERS = [
  {
    reader: 'json',
    body: (n) => ({ type: 'application/json', body: `"${x(n - 2)}"` }),
    size: ({ body }) => body.length + 2,
  },
  {
    reader: 'msgpack',
    body: (n) => ({ type: 'application/msgpack', body: Buffer.from(encode(x(n - 3))) }),
    size: ({ body }) => body.length + 3,
  },
  { reader: 'text', body: (n) => ({ type: 'text/plain', body: x(n) }), size: (r) => r.body.length },
  {
    reader: 'raw',
    body: (n) => ({ type: 'application/octet-stream', body: x(n) }),
    size: ({ body }) => body.length,
  },
  {
    reader: 'urlencoded',
    limitName: 'form',
    body: (n) => ({ type: 'application/x-www-form-urlencoded', body: `a=${x(n - 2)}` }),
    size: ({ body }) => body.a.length + 2,
  },
  {
    reader: 'urlencoded',
    limitName: 'form/a',
    body: (n) => ({ type: 'application/x-www-form-urlencoded', body: `b=1&a=${x(n)}` }),
    size: ({ body }) => body.a.length,
  },
  {
    reader: 'tempFile',
    limitName: 'file',
    body: (n) => ({ type: 'text/plain', body: x(n) }),
    size: ({ body }) => body.size,
  },
  {
    reader: 'tempFile',
    limitName: 'file/txt',
    body: (n) => ({ type: 'text/plain', body: x(n) }),
    size: ({ body }) => body.size,
  },
  {
    reader: 'multipart',
    body: (n) => formOf(file('f', 'a.txt', x(n - FRAMING))),
    size: ({ files }) => files.f[0].size + FRAMING,
  },
  {
    reader: 'multipart',
    limitName: 'file',
    body: (n) => formOf(file('f', 'a.txt', x(n)), file('f', 'b.txt', x(LIMIT))),
    size: ({ files }) => files.f[0].size,
  },
  {
    reader: 'multipart',
    limitName: 'form',
    body: (n) => formOf(field('a', x(1000)), field('b', x(n - 1000))),
    size: ({ body }) => body.a.length + body.b.length,
  },
  {
    reader: 'multipart',
    limitName: 'form/a',
    body: (n) => formOf(field('b', x(3000)), field('a', x(n))),
    size: ({ body }) => body.a.length,
  },
  {
    reader: 'parts',
    limitName: 'file',
    mount: ({ lib, step }) =>
      step(async ({ subject, request }) => {
        for await (const part of lib.parts(subject)) request.body = await drain(part)
      }),
    body: (n) => formOf(file('f', 'a.txt', x(n))),
    size: ({ body }) => body,
  },
  {
    reader: 'reader',
    limitName: 'csv',
    reportedName: undefined,
    mount: ({ lib }) => lib.reader({ read: (data) => drain(data.open(data.limits.get('csv'))) }),
    body: (n) => ({ type: 'text/csv', body: x(n) }),
    size: ({ body }) => body,
  },
].map((row) => {
  const limitName = row.limitName ?? row.reader
  return { limitName, reportedName: limitName, mount: ({ lib }) => lib[row.reader](), ...row }
})

describe.each(hosts)('$name', (framework) => {
  const { lib, serve } = framework

  describe.each(READERS)('$reader under the limit $limitName', (row) => {
    const start = () =>
      serve([lib.limits({ [row.limitName]: LIMIT }), row.mount(framework)], ({ request }) =>
        row.size(request),
      )

    describe.each([
      ['a declared length', false],
      ['chunked', true],
    ])('%s', (_, chunked) => {
      it.each([LIMIT - 1, LIMIT])('reads %i bytes', async (size) => {
        const response = await send(await start(), { ...row.body(size), chunked })
        expect(response).toMatchObject({ status: 200, body: size })
      })

      it('refuses one byte more', async () => {
        const server = await start()
        const { status, body } = await send(server, { ...row.body(LIMIT + 1), chunked })
        expect([status, body.code, body.limit]).toEqual([413, 'entity.too.large', LIMIT])
        expect(body.limitName).toBe(row.reportedName)
        expect([server.calls, server.errors.length]).toEqual([0, 1])
      })
    })

    it('holds the inflated bytes to the limit too', async () => {
      const server = await start()
      const statuses = []
      for (const size of [LIMIT, LIMIT + 1]) {
        const { type, body } = row.body(size)
        const headers = { 'Content-Encoding': 'gzip' }
        statuses.push((await send(server, { type, headers, body: gzipSync(body) })).status)
      }
      expect(statuses).toEqual([200, 413])
    })
  })

  it.each([
    ['json', 'application/json'],
    ['raw', 'application/octet-stream'],
    ['tempFile', 'image/png'],
    ['multipart', FORM_DATA],
  ])('%s() refuses a declared length before any byte is sent', async (reader, type) => {
    const server = await serve(lib[reader]({ limit: 10 }))
    const { request, response } = begin(server, { type, headers: { 'Content-Length': 11 } })
    request.flushHeaders()
    const { status, body } = await response
    expect([status, body.detail]).toEqual([413, expect.stringContaining(`${reader}({ limit })`)])
  })

  it('holds the bytes on the wire to the limit, even if they inflate to fewer', async () => {
    const server = await serve(lib.text({ limit: 10 }))
    const headers = { 'Content-Encoding': 'gzip' }
    const request = { type: 'text/plain', headers, body: gzipSync('hi'), chunked: true }
    expect((await send(server, request)).status).toBe(413)
  })

  describe.each([false, true])('a capped read (chunked: %s)', (chunked) => {
    it.each([
      [4, { value: 'xxxx', written: 4, complete: true }],
      [5, { value: 'xxxxx', written: 5, complete: true }],
      [6, { value: 'xxxxx', written: 5, complete: false }],
    ])('of %i bytes says whether it is complete', async (size, capped) => {
      const server = await serve(lib.text({ limit: 5, capped: true }))
      const { body } = await send(server, { type: 'text/plain', body: x(size), chunked })
      expect(body.body).toEqual(capped)
    })

    it.each([
      [5, true],
      [6, false],
    ])('of a file of %i bytes keeps its first five', async (size, complete) => {
      const options = { limits: { file: 5 }, capped: true }
      const handler = async ({ request }) => {
        const upload = request.files?.f[0] ?? request.body
        return [await upload.text(), upload.complete, request.body.after ?? 'yes']
      }
      for (const [reader, request] of [
        [lib.multipart, formOf(file('f', 'a.txt', x(size)), field('after', 'yes'))],
        [lib.tempFile, { type: 'text/plain', body: x(size) }],
      ]) {
        const server = await serve(reader(options), handler)
        expect((await send(server, { ...request, chunked })).body).toEqual([x(5), complete, 'yes'])
      }
    })
  })

  it.each([70_000, 90_000])('caps a file whose gzip is cut at %i bytes', async (limit) => {
    const content = randomBytes(200_000)
    const server = await serve(lib.tempFile({ limit, capped: true }), async ({ request }) => {
      const kept = Buffer.from(await request.body.bytes())
      const isPrefix = kept.equals(content.subarray(0, kept.length))
      return [request.body.complete, isPrefix, limit - kept.length < 100]
    })
    const headers = { 'Content-Encoding': 'gzip' }
    expect((await send(server, { headers, body: gzipSync(content) })).body).toEqual([
      false,
      true,
      true,
    ])
  })

  it('caps a file that keepRaw has buffered', async () => {
    const options = { limits: { 'file/csv': 1000 }, capped: true, keepRaw: true }
    const { body } = await send(await serve(lib.tempFile(options)), {
      type: 'text/csv',
      body: x(4000),
    })
    expect(body.body).toMatchObject({ size: 1000, complete: false })
  })

  it('leaves out a character that a capped read cut in two', async () => {
    const server = await serve(lib.text({ limit: 4, capped: true }))
    const { body } = await send(server, { type: 'text/plain', body: 'ab€' })
    expect(body.body).toEqual({ value: 'ab', written: 4, complete: false })
  })
})
