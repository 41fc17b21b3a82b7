import { createCipheriv, createDecipheriv, createHash } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { PassThrough, Transform } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { createGunzip, gunzipSync, gzipSync } from 'node:zlib'
import { Budget } from 'bodycap'
import { begin, eventually, send } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { field, file, formOf, pdf, png } from '../support/forms'
import { frameworks, hosts, muteConsoleErrors } from '../support/frameworks'

muteConsoleErrors()

const tempDir = newFolder()
const budget = new Budget({})
const settings = { tempDir, budget }

afterEach(() =>
  eventually(() =>
    expect([readdirSync(tempDir), budget.used]).toEqual([[], { memory: 0, disk: 0 }]),
  ),
)

const LARGE = pdf(300_000)
const withStatus = (status) => Object.assign(new Error('no'), { status })
const thrower = (thrown) => () => {
  throw thrown
}
const names = ({ request }) =>
  Object.values(request.files).flatMap((files) => files.map(({ name }) => name))

/** A store that keeps nothing, and logs what it is asked. */
function loggingStore(log) {
  return {
    open({ name, fields }) {
      log.push([name, fields])
      return { write() {}, finish: (details) => details, release() {} }
    },
  }
}

describe.each(frameworks)('onFile on $name', ({ lib, serve }) => {
  it('sees the kind and the fields so far, as transform and the store do', async () => {
    const seen = { onFile: [], transform: [], store: [] }
    const subjects = new Set()
    const logger = (log) => (file, req) => {
      subjects.add(req)
      log.push(file)
    }
    const store = loggingStore(seen.store)
    const hooks = { onFile: logger(seen.onFile), transform: logger(seen.transform) }
    const server = await serve(lib.multipart({ ...hooks, store }), ({ subject }) => [
      subjects.size,
      subjects.has(subject),
    ])
    const form = formOf(
      file('f', 'a', png()),
      field('m[k]', 'mañana'),
      field('constructor', '1'),
      field('constructor', '2'),
      file('f', 'b', pdf()),
      field('m[k]', 'later'),
    )
    expect((await send(server, form)).body).toEqual([1, true])
    const fields = [[], Object.entries({ 'm[k]': 'mañana', constructor: '2' })]
    expect(seen.onFile.map(({ ext }) => ext)).toEqual(['png', 'pdf'])
    for (const files of [seen.onFile, seen.transform]) {
      expect(files.map((one) => Object.entries(one.fields))).toEqual(fields)
    }
    expect(seen.store.map(([, sent]) => Object.entries(sent))).toEqual(fields)
  })

  it('leaves out a field that a later _charset_ has yet to explain', async () => {
    const log = []
    const server = await serve(lib.multipart({ store: loggingStore(log) }))
    const [first, second] = ['a', 'b'].map((name) => file('f', name, 'x'))
    const form = formOf(field('n', Buffer.of(0xf1)), first, field('_charset_', 'latin1'), second)
    expect((await send(server, form)).body.body.n).toBe('ñ')
    expect(log.map(([, fields]) => fields.n)).toEqual([undefined, 'ñ'])
  })

  it('skips a file, which then meets no rule of its field', async () => {
    const files = { f: { accept: '.png', limit: 100, max: 1 } }
    const onFile = async ({ ext }) => ext === 'png'
    const server = await serve(lib.multipart({ ...settings, files, onFile }), names)
    const bad = file('f', 'a.pdf', LARGE)
    expect((await send(server, formOf(bad, file('f', 'b.png', png()), bad))).body).toEqual([
      'b.png',
    ])
  })

  it.each([
    ['an error with a status', withStatus(401), 401],
    ['another error', new Error('no'), 403],
    ['undefined', undefined, 403],
    ["'route'", 'route', 403],
  ])('refuses with %s before the store is opened', async (_, thrown, status) => {
    const log = []
    const store = loggingStore(log)
    const server = await serve(lib.multipart({ store, onFile: thrower(thrown) }))
    expect((await send(server, formOf(file('f', 'a', LARGE)))).status).toBe(status)
    expect([log, server.calls]).toEqual([[], 0])
    expect(status === 403 ? server.errors[0].cause : server.errors[0]).toBe(thrown)
  })

  it('does not hold its time against the client', async () => {
    const options = { ...settings, timeouts: { idle: 300 }, onFile: () => sleep(450) }
    const server = await serve(lib.multipart(options), names)
    expect((await send(server, formOf(file('f', 'a.pdf', LARGE)))).body).toEqual(['a.pdf'])
  })

  it('opens no store for a client that left while it ran', async () => {
    const log = []
    let admit
    const onFile = () =>
      new Promise((resolve) => {
        admit = resolve
      })
    const server = await serve(lib.multipart({ store: loggingStore(log), onFile }))
    const { type, body } = formOf(file('f', 'a', pdf(1000)))
    const { request } = begin(server, { type })
    request.write(body.subarray(0, -20))
    await eventually(() => expect(admit).toBeDefined())
    request.destroy()
    await eventually(() => expect(server.errors).toHaveLength(1))
    admit()
    await sleep(10)
    expect(log).toEqual([])
  })

  it('holds no earlier file for a client that left while it hung', async () => {
    let isHanging = false
    const onFile = ({ name }) => {
      isHanging = name === 'b.pdf'
      return !isHanging || new Promise(() => {})
    }
    const server = await serve(lib.multipart({ ...settings, onFile }))
    const { type, body } = formOf(file('f', 'a.pdf', LARGE), file('f', 'b.pdf', 'x'))
    const { request } = begin(server, { type })
    request.end(body)
    await eventually(() => expect(isHanging).toBe(true))
    expect(readdirSync(tempDir)).toHaveLength(1)
    request.destroy()
    await expectEmptied(tempDir)
  })

  it('runs also when an earlier reader has stored the files', async () => {
    const onFile = ({ name, fields }) => name === fields.wanted
    const server = await serve([lib.multipart(settings), lib.multipart({ onFile })], names)
    const form = formOf(field('wanted', 'b.pdf'), file('f', 'a.pdf', 'x'), file('f', 'b.pdf', 'x'))
    expect((await send(server, form)).body).toEqual(['b.pdf'])
  })
})

const READERS = [
  ['multipart', (content) => formOf(file('f', 'a', content)), ({ files }) => files.f[0]],
  ['tempFile', (body) => ({ body }), ({ body }) => body],
]
const CASES = hosts
  .filter(({ name }) => name !== 'Express 4' && name !== 'Koa 2')
  .flatMap((framework) => READERS.map((reader) => [reader[0], framework.name, framework, reader]))

describe.each(CASES)('transform in %s() on %s', (_, __, framework, [reader, bodyOf, fileOf]) => {
  async function serve(options, earlier = []) {
    const server = await framework.serve(
      [...earlier, framework.lib[reader]({ ...settings, ...options })],
      async ({ request }) => {
        const file = fileOf(request)
        server.stored = Buffer.from(await file.arrayBuffer())
        return { ext: file.ext, size: file.size, hash: file.hash, complete: file.complete }
      },
    )
    return server
  }
  const key = ['aes-256-cbc', Buffer.alloc(32, 1), Buffer.alloc(16, 2)]
  const decrypt = (bytes) => {
    const decipher = createDecipheriv(...key)
    return Buffer.concat([decipher.update(bytes), decipher.final()])
  }
  const same = (bytes) => bytes

  it.each([
    ['a cipher', () => createCipheriv(...key), decrypt],
    ['a web stream', () => new CompressionStream('gzip'), gunzipSync],
    ['a promised stream', async () => new PassThrough(), same],
    ['nothing', () => {}, same],
  ])('stores what %s gives, and names the kind that was sent', async (_, transform, undo) => {
    const server = await serve({ transform, hash: 'sha256' })
    for (const content of [LARGE, pdf(20)]) {
      const { body } = await send(server, bodyOf(content))
      const hash = createHash('sha256').update(server.stored).digest('hex')
      expect(body).toEqual({ ext: 'pdf', size: server.stored.length, hash, complete: true })
      expect(undo(server.stored).equals(content)).toBe(true)
    }
  })

  const endless = () =>
    new Transform({
      transform() {},
      read() {
        setImmediate(() => this.push(Buffer.alloc(50_000)))
      },
    })

  it.each([
    ['goes in', () => new CompressionStream('gzip'), LARGE],
    ['comes out', createGunzip, gzipSync(LARGE)],
    ['comes out without end', endless, pdf()],
  ])('holds what %s to the limit', async (_, transform, content) => {
    const limits = { file: 100_000 }
    const refused = await send(await serve({ transform, limits }), bodyOf(content))
    expect([refused.status, refused.body.limit]).toEqual([413, 100_000])
    const cut = await send(await serve({ transform, limits, capped: true }), bodyOf(content))
    expect(cut.body.complete).toBe(false)
    expect(cut.body.size).toBeLessThanOrEqual(100_000)
  })

  const pass = (chunk, _encoding, done) => done(null, chunk)
  const node = (options) => () => new Transform({ transform: pass, ...options })
  const web = (transformer) => () => new TransformStream(transformer)
  const never = () => new Promise(() => {})
  const STALLS = [
    ['stalls', node({ transform() {} }), 500],
    ['never ends', node({ flush() {} }), 500],
    ['stalls, on the web', web({ transform: never }), 500],
    ['never ends, on the web', web({ flush: never }), 500],
  ]

  it.each([
    ['cannot be made', thrower(new Error('no')), 500],
    ['is refused', () => Promise.reject(withStatus(402)), 402],
    ['is no stream', () => 'gzip', 500],
    ['throws', node({ transform: thrower(new Error('no')) }), 500],
    ['finds a fault at the end', node({ flush: (done) => done(withStatus(422)) }), 422],
    ['finds a fault, on the web', web({ flush: thrower(withStatus(422)) }), 422],
    ['throws undefined, on the web', web({ transform: thrower(undefined) }), 500],
    ['gives objects', node({ objectMode: true, flush: (done) => done(null, {}) }), 500],
    ['is destroyed', () => new PassThrough().destroy(), 500],
    ['was used before', () => new PassThrough().end().resume(), 500],
    ...STALLS,
  ])('leaves nothing when the stream %s', async (name, transform, status) => {
    const timeouts = STALLS.some(([stall]) => stall === name) ? { hold: 30 } : {}
    const server = await serve({ transform, timeouts })
    expect((await send(server, bodyOf(LARGE))).status).toBe(status)
    expect([server.calls, server.errors.length]).toEqual([0, 1])
  })

  it('answers a failure that comes while the client is silent', async () => {
    const stream = new PassThrough()
    const server = await serve({ transform: () => stream })
    const { type, body } = bodyOf(LARGE)
    const { request, response } = begin(server, { type })
    request.write(body.subarray(0, 100_000))
    await eventually(() => expect(readdirSync(tempDir)).toHaveLength(1))
    stream.destroy(withStatus(422))
    expect((await response).status).toBe(422)
  })

  it('destroys a stream that has not ended when the client leaves', async () => {
    const stream = node({ flush() {} })()
    const server = await serve({ transform: () => stream })
    const { type, body } = bodyOf(LARGE)
    const { request } = begin(server, { type })
    request.end(body)
    await eventually(() => expect(stream.writableEnded).toBe(true))
    request.destroy()
    await eventually(() => expect(stream.destroyed).toBe(true))
  })

  it('goes no faster than the store, whose time is no stall', async () => {
    let ahead = 0
    let furthest = 0
    const counted = (chunk, _encoding, done) => {
      ahead += chunk.length
      furthest = Math.max(furthest, ahead)
      done(null, chunk)
    }
    let delay = 450
    const write = async (chunk) => {
      await sleep(delay)
      delay = 0
      ahead -= chunk.length
    }
    const store = { open: () => ({ write, finish: () => new Blob([]), release() {} }) }
    const transform = node({ transform: counted })
    const server = await serve({ store, transform, timeouts: { hold: 300 } })
    expect((await send(server, bodyOf(pdf(3_000_000)))).status).toBe(200)
    expect(furthest).toBeLessThan(500_000)
  })

  it('runs once, and is never left out in silence, after an earlier reader', async () => {
    const transform = () => new CompressionStream('gzip')
    const first = (options) => [framework.lib[reader]({ ...settings, ...options })]
    const twice = await serve({ transform }, first({ transform }))
    await send(twice, bodyOf(pdf()))
    expect(gunzipSync(twice.stored)).toEqual(pdf())
    const late = await serve({ transform }, first())
    expect((await send(late, bodyOf(pdf()))).status).toBe(500)
    expect(late.errors[0].message).toMatch(/without this transform/)
  })
})
