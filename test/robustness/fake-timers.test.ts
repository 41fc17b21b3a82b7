// An app's own tests often freeze time. That stops the time limits, and must stop nothing else.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import bodyParser from 'bodycap/body-parser'
import multer from 'bodycap/multer'
import { z } from 'zod'
import { begin, eventually, send } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { field, file, formOf, pdf } from '../support/forms'
import { frameworks } from '../support/frameworks'
import { connect, head } from './support/raw'

const type = 'application/json'
const TEXT = '{"name":"Zoe"}'
const VALUE = { name: 'Zoe' }
const LARGE = 2_000_000
const FORM = formOf(field('name', 'Zoe'), file('scan', 'a.pdf', pdf(LARGE), 'application/pdf'))
const SPELLINGS = [
  ['whole', { body: TEXT }],
  ['in pieces', { body: [TEXT.slice(0, 5), TEXT.slice(5)] }],
  ['chunked', { body: TEXT, chunked: true }],
  ['gzipped', { body: gzipSync(TEXT), headers: { 'Content-Encoding': 'gzip' } }],
]

// `eventually` gives up by the date.
beforeEach(() => jest.useFakeTimers({ doNotFake: ['Date'] }))
afterEach(() => jest.useRealTimers())

describe.each(frameworks)('with fake timers on $name', ({ lib, serve, connect: mount }) => {
  describe.each([
    ['json()', () => lib.json()],
    ['the body-parser drop-in', () => mount(bodyParser.json())],
    ['json() after a peek', () => [lib.peek({ bytes: 4 }), lib.json()]],
    ['json() after a peek at all of it', () => [lib.peek({ bytes: TEXT.length }), lib.json()]],
  ])('%s', (_, readers) => {
    it.each(SPELLINGS)('reads a body that is sent %s', async (_, spelling) => {
      const server = await serve(readers(), ({ request, req }) => request.body ?? req.body)
      expect((await send(server, { type, ...spelling })).body).toEqual(VALUE)
    })
  })

  it('shares a peeked body with a logger', async () => {
    const server = await serve([], async ({ subject, req }) => {
      const logged = []
      req.on('data', (chunk) => logged.push(chunk))
      await lib.read(subject, lib.peek({ bytes: 4 }))
      return [await lib.read(subject, lib.json()), logged.join('')]
    })
    const client = connect(server).write(
      head({ 'Content-Type': type, 'Content-Length': TEXT.length }) + TEXT,
    )
    await eventually(() => expect(client.text).toContain(JSON.stringify([VALUE, TEXT])))
  })

  it('discards a refused body, and answers the next request', async () => {
    const server = await serve(lib.json({ limit: TEXT.length }))
    const client = connect(server)
    for (const body of ['x'.repeat(LARGE), TEXT]) {
      client.write(head({ 'Content-Type': type, 'Content-Length': body.length }) + body)
    }
    await eventually(() => expect(client.text).toMatch(/^HTTP\/1.1 413 .*HTTP\/1.1 200 /s))
  })

  it('reads a typed form, and deletes its file after a call that outlasts the answer', async () => {
    const tempDir = newFolder()
    const schema = z.object({ name: z.string(), scan: z.file() })
    let reading
    const server = await serve(lib.form(schema, { tempDir }), ({ request }) => {
      reading = request.body.scan.arrayBuffer()
    })
    expect((await send(server, FORM)).status).toBe(200)
    expect((await reading).byteLength).toBe(LARGE)
    await expectEmptied(tempDir)
  })

  it('deletes the files of a client that hung up, once the handler is done', async () => {
    const tempDir = newFolder()
    const server = await serve(lib.multipart({ tempDir }), ({ res }) => {
      request.destroy()
      return new Promise((resolve) => res.on('close', resolve))
    })
    const { request } = begin(server, FORM)
    request.end(FORM.body)
    await eventually(() => expect(server.calls).toBe(1))
    await expectEmptied(tempDir)
  })

  it('persists a small file without leaving a timer for the app to run', async () => {
    const path = join(newFolder(), 'a.pdf')
    const server = await serve(lib.tempFile(), async ({ request }) => {
      const before = jest.getTimerCount()
      await request.body.persist(path)
      return { added: jest.getTimerCount() - before }
    })
    const { body } = await send(server, { type: 'application/pdf', body: pdf(100) })
    expect(body).toEqual({ added: 0 })
    expect(readFileSync(path)).toHaveLength(100)
  })

  it('stores a file through the multer drop-in', async () => {
    const dest = newFolder()
    const server = await serve(mount(multer({ dest }).single('scan')), ({ req }) => req.file)
    const { body } = await send(server, FORM)
    expect(body.size).toBe(LARGE)
    expect(readdirSync(dest)).toEqual([body.filename])
  })
})
