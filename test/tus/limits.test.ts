import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { readdirSync } from 'node:fs'
import { Budget } from 'bodycap'
import { eventually } from '../support/client'
import { expectEmptied } from '../support/folders'
import { pdf, png } from '../support/forms'
import { frameworks } from '../support/frameworks'
import { BYTES, filesIn, KiB, persisted, serveUploads, storedOf } from './support/tus'

const zeros = (length) => Buffer.alloc(length)
const chunked = { chunked: true }

describe.each(frameworks)('$name', (framework) => {
  const serve = (options) => serveUploads(framework, options)
  async function expectEnded({ ada, dir, errors }, url, error) {
    expect(errors).toMatchObject([error])
    expect((await ada.head(url)).status).toBe(404)
    expect(readdirSync(dir)).toEqual([])
  }

  it.each([
    [{ limit: 1000 }, 1000],
    [{ limit: 0 }, 0],
    [{ limits: { file: 10, 'file/pdf': 1000 } }, 1000],
    [{}, 25 * 1024 ** 2],
  ])('with %j, refuses a longer length at creation', async (options, limit) => {
    const { ada, dir, errors } = await serve(options)
    expect((await ada.post(limit + 1)).status).toBe(413)
    expect(errors).toMatchObject([{ type: 'entity.too.large', limit }])
    expect(readdirSync(dir)).toEqual([])
    await ada.create(limit)
  })

  it.each([
    ['a byte too many', 'x', {}, chunked],
    ['a Content-Length too long', 'x', {}, {}],
    ['a length declared too long', '', { 'Upload-Length': 1001 }, {}],
  ])('ends a deferred upload at %s', async (_, body, headers, how) => {
    const server = await serve({ limit: 1000 })
    const url = await server.ada.create()
    expect((await server.ada.patch(url, 0, zeros(1000), {}, how)).status).toBe(204)
    expect((await server.ada.patch(url, 1000, body, headers, how)).status).toBe(413)
    await expectEnded(server, url, { limit: 1000 })
  })

  it.each([{}, chunked])('stores nothing past the declared length (%j)', async (how) => {
    const { ada } = await serve()
    const url = await ada.create(10)
    expect((await ada.patch(url, 0, zeros(11), {}, how)).status).toBe(413)
    expect(await ada.offset(url)).toBe(0)
    await ada.patch(url, 0, zeros(10))
    expect((await ada.patch(url, 10, 'x', {}, how)).status).toBe(413)
    expect(await ada.offset(url)).toBe(10)
  })

  it.each([
    [{ accept: 'image/*' }, { status: 415 }],
    [{ limits: { 'file/pdf': 600 } }, { status: 413, limitName: 'file/pdf' }],
    [
      { limit: '1MiB', limits: { 'file/pdf': 600 } },
      { status: 413, limitName: 'file/pdf' },
    ],
  ])('with %j, judges first bytes that came singly, over a restart', async (options, error) => {
    const bytes = pdf(1000)
    const first = await serve(options)
    const url = await first.ada.create(1000, { filename: 'a.png', filetype: 'image/png' })
    for (const at of [0, 1, 2]) await first.ada.patch(url, at, bytes.subarray(at, at + 1))
    const second = await serve({ ...options, dir: first.dir })
    for (const at of [3, 4]) await second.ada.patch(url, at, bytes.subarray(at, at + 1))
    expect((await second.ada.patch(url, 5, bytes.subarray(5, 700))).status).toBe(error.status)
    await expectEnded(second, url, error)
  })

  it('admits the right kind when its signature is split', async () => {
    const { ada } = await serve({ accept: 'image/png' })
    const bytes = png(12)
    const url = await ada.create(12)
    for (const at of bytes.keys()) await ada.patch(url, at, bytes.subarray(at, at + 1))
    expect((await ada.take(url)).body).toMatchObject({ type: 'image/png', size: 12 })
  })

  it("holds a deferred upload to its kind's limit in later requests", async () => {
    const server = await serve({ limits: { 'file/pdf': 1000 } })
    const url = await server.ada.create()
    expect((await server.ada.patch(url, 0, pdf(1000))).status).toBe(204)
    await server.ada.patch(url, 1000, 'x', {}, chunked)
    await expectEnded(server, url, { limitName: 'file/pdf' })
  })

  it('judges a short upload when its deferred length ends it', async () => {
    const server = await serve({ accept: 'image/*' })
    const url = await server.ada.create()
    await server.ada.patch(url, 0, pdf(20))
    await server.ada.patch(url, 20, '', { 'Upload-Length': 20 })
    await expectEnded(server, url, { status: 415 })
  })

  it.each([zeros(0), pdf(20), pdf(2000)])(
    'judges what comes with a creation (%#)',
    async (body) => {
      const { ada, dir } = await serve({ accept: 'image/*' })
      expect((await ada.post(body.length, {}, {}, { type: BYTES, body })).status).toBe(415)
      expect(readdirSync(dir)).toEqual([])
    },
  )

  it("goes by the app's own limits and kinds", async () => {
    const kinds = [{ ext: 'fit', type: 'application/x-fit', test: (head) => head.includes('.FIT') }]
    const before = [framework.lib.configure({ kinds, limits: { 'file/fit': 8 } })]
    const { ada } = await serveUploads(framework, { accept: '.fit' }, persisted, before)
    expect((await ada.take(await ada.upload(Buffer.from('1234.FIT')))).body.ext).toBe('fit')
    expect((await ada.patch(await ada.create(9), 0, '12345.FIT')).status).toBe(413)
  })

  it('times a silent client out, and keeps its bytes', async () => {
    const { ada } = await serve({ timeouts: { idle: 150 } })
    const url = await ada.create(100)
    const { request, response } = ada.begin(url, 0, 100)
    request.write(zeros(40))
    expect((await response).status).toBe(408)
    expect(await ada.offset(url)).toBe(40)
  })

  it('reports its reads and refusals as any reader does', async () => {
    const { ada } = await serve({ limit: 100 })
    const url = await ada.create(100)
    const events = []
    const note = ({ reader, bytes, error }) => events.push({ reader, bytes, error })
    const channels = ['bodycap:read', 'bodycap:refused']
    for (const name of channels) subscribe(name, note)
    await ada.patch(url, 0, zeros(40))
    await ada.post(101)
    for (const name of channels) unsubscribe(name, note)
    expect(events).toMatchObject([
      { reader: 'resumable', bytes: 40 },
      { reader: 'resumable', error: { status: 413 } },
    ])
  })

  it('hangs up on a body that goes on after its answer', async () => {
    const server = await serve({ timeouts: { linger: 50 } })
    const { request, response } = server.ada.begin(await server.ada.create(9000), 7, 8000)
    const dripping = setInterval(() => request.write('x'), 20)
    request.on('close', () => clearInterval(dripping))
    expect((await response).status).toBe(409)
    await eventually(() => expect(server.sockets.size).toBe(0))
  })

  it("bounds an owner's unfinished uploads, at once and after a restart", async () => {
    const options = { counts: { files: 2 } }
    const { ada, bob, dir, errors } = await serve(options)
    const answers = await Promise.all(Array.from({ length: 6 }, () => ada.post(1)))
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 413, 413, 413, 413])
    expect(errors[0]).toMatchObject({ type: 'files.too.many', limit: 2 })
    await bob.create(1)

    const later = (await serve({ ...options, dir })).ada
    const [one, two] = answers.flatMap(({ headers }) => headers.location ?? [])
    expect((await later.post(1)).status).toBe(413)
    await later.patch(one, 0, 'x')
    await later.create(1)
    await later.ask('DELETE', two)
    await later.create(1)
    expect((await later.post(1)).status).toBe(413)
  })

  it('counts uploads against the disk budget while they wait, also after a restart', async () => {
    const budget = new Budget({ disk: '100KiB' })
    const { ada, dir } = await serve({ budget })
    const whole = await ada.upload(zeros(90 * KiB))
    const url = await ada.create(20 * KiB)
    const refused = await ada.patch(url, 0, zeros(20 * KiB))
    expect([refused.status, refused.headers['retry-after']]).toEqual([503, '5'])
    const offset = await ada.offset(url)
    expect(budget.used.disk).toBe(90 * KiB + offset)

    const afresh = new Budget({ disk: '100KiB' })
    const later = (await serve({ budget: afresh, dir })).ada
    expect((await later.patch(url, offset, zeros(20 * KiB - offset))).status).toBe(503)
    expect((await later.take(whole)).status).toBe(200)
    const reached = await later.offset(url)
    expect((await later.patch(url, reached, zeros(20 * KiB - reached))).status).toBe(204)
    await later.ask('DELETE', url)
    await eventually(() => expect(afresh.used).toEqual({ memory: 0, disk: 0 }))
  })

  it('removes what has expired, finished or not, unasked', async () => {
    const budget = new Budget({})
    const { ada, dir } = await serve({ expires: 300, budget })
    await ada.post(1, {}, {}, { type: BYTES, body: 'x' })
    await ada.post(2, {}, {}, { type: BYTES, body: 'x' })
    await expectEmptied(dir)
    await eventually(() => expect(budget.used.disk).toBe(0))
  })

  it('removes at its start what expired while it was down', async () => {
    const { ada, dir } = await serve()
    const url = await ada.upload(zeros(5))
    expect([storedOf(dir, url), filesIn(dir).length]).toEqual([5, 2])
    const later = await serve({ dir, expires: 1 })
    expect((await later.ada.head(url)).status).toBe(404)
    await expectEmptied(dir)
  })
})
