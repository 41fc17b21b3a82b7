import { gzipSync } from 'node:zlib'
import { eventually, send } from '../support/client'
import { newFolder } from '../support/folders'
import { FORM_DATA, field, formOf } from '../support/forms'
import { hosts } from '../support/frameworks'
import { expectNothingHeld } from './support/leaks'
import { connect, formWith, gate, head, KiB, MiB, OCTETS, startUpload } from './support/raw'

const octets = (size) => ({ type: OCTETS, body: Buffer.alloc(size) })
const NOTED = `Content-Disposition: form-data; name=a\r\nX-Note: ${'x'.repeat(4000)}`
const ok = () => 'ok'

describe.each(hosts)('Budget on $name', ({ lib, serve, step, isWeb }) => {
  async function setUp(caps, middleware, handler = ok, options = {}) {
    const budget = new lib.Budget(caps)
    const tempDir = newFolder()
    const server = await serve(
      [lib.configure({ budget, tempDir })].concat(middleware),
      handler,
      options,
    )
    return { budget, server, expectZero: () => expectNothingHeld(tempDir, budget) }
  }

  it('counts the bytes that have arrived, and refuses the request that does not fit', async () => {
    const { budget, server, expectZero } = await setUp({ memory: 1000, retryAfter: 7 }, lib.raw())
    const holder = connect(server).write(head({ 'Content-Length': MiB }), Buffer.alloc(600))
    await eventually(() => expect(budget.used).toEqual({ memory: 600, disk: 0 }))

    const refused = await send(server, octets(401))
    expect(refused).toMatchObject({ status: 503, headers: { 'retry-after': '7' } })
    expect(refused.body).toMatchObject({
      code: 'budget.exceeded',
      limitName: 'memory',
      limit: 1000,
    })
    expect((await send(server, octets(400))).status).toBe(200)

    holder.socket.destroy()
    await expectZero()
    expect((await send(server, octets(1000))).status).toBe(200)
  })

  it('still counts a body after a second attempt to open it has failed', async () => {
    const { budget, server, expectZero } = await setUp(
      { memory: 1000 },
      [],
      async ({ subject }) => {
        const data = lib.Data.of(subject)
        await data.open(1000).toBuffer()
        expect(() => data.open(1000)).toThrow(/already consumed/)
        return budget.used.memory
      },
    )
    expect((await send(server, octets(600))).body).toBe(600)
    await expectZero()
  })

  it('sends Retry-After through the default error handler', async () => {
    const { server } = await setUp({ memory: 1 }, lib.raw(), ok, { problemDetails: false })
    const answer = await send(server, octets(2))
    expect(answer).toMatchObject({ status: 503, headers: { 'retry-after': '5' } })
  })

  it('caps the temp files of all requests together', async () => {
    const { budget, server, expectZero } = await setUp({ disk: 500 * KiB }, lib.multipart())
    const holder = startUpload(server)
    await eventually(() => expect(budget.used.disk).toBeGreaterThan(250 * KiB))
    const refused = await send(server, formWith(Buffer.alloc(300 * KiB)))
    expect(refused.body).toMatchObject({ status: 503, limitName: 'disk' })
    await holder.finish().expect(200)
    await expectZero()
  })

  it('sends a small file to disk when memory is used up', async () => {
    const { budget, server, expectZero } = await setUp(
      { memory: 0 },
      lib.tempFile(),
      () => budget.used,
    )
    expect((await send(server, octets(100))).body).toEqual({ memory: 0, disk: 100 })
    await expectZero()
  })

  const eachPart = async ({ subject }) => {
    for await (const part of lib.parts(subject)) await part.bytes()
  }
  const toBuffer = ({ subject }) => lib.Data.of(subject).open(MiB).toBuffer()
  const gzipped = (size) => ({
    type: OCTETS,
    body: gzipSync(Buffer.alloc(size)),
    headers: { 'Content-Encoding': 'gzip' },
  })

  it.each([
    ['inflated bytes', () => lib.raw(), gzipped],
    ['toBuffer()', () => step(toBuffer), octets],
    ['a text field', () => lib.multipart(), (size) => formOf(field('a', 'x'.repeat(size - 1)))],
    ['part.bytes()', () => step(eachPart), (size) => formWith(Buffer.alloc(size))],
  ])('counts %s until the handler is done', async (_, reader, bodyOf) => {
    const { budget, server, expectZero } = await setUp(
      { memory: 9000 },
      reader(),
      () => budget.used,
    )
    expect((await send(server, bodyOf(9000))).body).toEqual({ memory: 9000, disk: 0 })
    await expectZero()
    const refused = await send(server, bodyOf(9001))
    expect(refused).toMatchObject({ status: 503, headers: { 'retry-after': '5' } })
    await expectZero()
  })

  it.each([
    ['whole', `${`--B\r\n${NOTED}\r\n\r\n\r\n`.repeat(4)}--B`],
    ['unfinished', `--B\r\n${NOTED}${'x'.repeat(12_000)}`],
  ])('counts the %s headers of parts, past the first KiB', async (_, sent) => {
    const { budget, server, expectZero } = await setUp({ memory: 20_000 }, lib.multipart())
    const holder = connect(server).write(
      head({ 'Content-Type': FORM_DATA, 'Content-Length': MiB }),
      sent,
    )
    await eventually(() => expect(budget.used.memory).toBeGreaterThan(sent.length - 1100))
    expect((await send(server, { type: FORM_DATA, body: sent })).status).toBe(503)
    holder.socket.destroy()
    await expectZero()
  })

  it('counts a kept file until it is discarded', async () => {
    let kept
    const { budget, server, expectZero } = await setUp({}, lib.tempFile(), ({ request }) => {
      kept = request.body.keep()
    })
    await send(server, octets(100 * KiB))
    expect(budget.used.disk).toBe(100 * KiB)
    await kept.discard()
    await expectZero()
  })

  if (!isWeb)
    it('returns to zero after a read that outlasts the answer', async () => {
      const started = gate()
      let reading
      const reader = lib.raw({ limit: 20 * MiB, onProgress: () => started.open() })
      const { server, expectZero } = await setUp({}, [], async ({ subject }) => {
        await eventually(() => expect((subject.req ?? subject).complete).toBe(true))
        reading = lib.read(subject, reader)
        await started
      })
      await send(server, gzipped(10 * MiB))
      expect((await reading).length).toBe(10 * MiB)
      await expectZero()
    })
})
