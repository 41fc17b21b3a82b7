import { Budget } from 'bodycap'
import { begin, eventually, send } from '../support/client'
import { file, formOf } from '../support/forms'
import { frameworks, muteConsoleErrors } from '../support/frameworks'
import { gate, refuse, useS3 } from './support/proxy'
import { describeWithS3 } from './support/server'
import { MiB, noise, persistBody, persistFiles } from './support/uploads'

muteConsoleErrors()

describeWithS3('what is not persisted to S3', () => {
  const { bucket, store, on, calls, answered } = useS3()
  const big = noise(6 * MiB)
  let budget
  let controller
  beforeEach(() => {
    budget = new Budget({})
    controller = new AbortController()
  })

  async function expectNothingLeft(aborts = 1) {
    await eventually(() => expect(answered('abort')).toBe(aborts))
    await bucket.expectOnly()
    expect(budget.used).toEqual({ memory: 0, disk: 0 })
  }

  describe.each(frameworks)('on $name', ({ lib, serve }) => {
    it('is aborted when the handler answers', async () => {
      const server = await serve(lib.multipart({ store: store() }), async ({ request }) => {
        await request.files.f[1].persist()
        return request.files.f[1].key
      })
      const { body } = await send(server, formOf(file('f', 'a', 'x'), file('f', 'b', 'y')))
      await bucket.expectOnly(body)
    })

    it('is aborted when the handler throws', async () => {
      const server = await serve(lib.tempFile({ store: store(), budget }), () => {
        throw new Error('broken')
      })
      expect((await send(server, { body: 'x' })).status).toBe(500)
      await expectNothingLeft()
    })

    it('is aborted when a later file is refused', async () => {
      const reader = lib.multipart({ store: store(), budget, limits: { file: 10 } })
      const form = formOf(file('f', 'a', 'x'), file('f', 'b', 'x'.repeat(11)))
      expect((await send(await serve(reader, persistFiles), form)).status).toBe(413)
      await expectNothingLeft()
    })

    it('is aborted as soon as a part fails, though the client is silent', async () => {
      on('part', refuse(403, 'AccessDenied'))
      const server = await serve(lib.tempFile({ store: store(), budget }), persistBody)
      const { request, response } = begin(server)
      request.write(big.subarray(0, 5 * MiB))
      expect((await response).body.code).toBe('storage.failed')
      await expectNothingLeft(2)
    })

    it('is aborted when the client hangs up between parts', async () => {
      const server = await serve(lib.tempFile({ store: store(), budget }), persistBody)
      const { request } = begin(server)
      request.write(big)
      await eventually(() => expect([answered('part'), budget.used.memory]).toEqual([1, MiB]))
      request.destroy()
      await expectNothingLeft()
      expect(server.errors).toMatchObject([{ type: 'request.aborted' }])
    })

    it('gives one storage.failed, with its cause, when S3 refuses a part', async () => {
      on('part', refuse(403, 'AccessDenied'))
      const server = await serve(lib.multipart({ store: store(), budget }), persistFiles)
      const { body } = await send(server, formOf(file('f', 'a', big)))
      expect(body).toMatchObject({ status: 500, code: 'storage.failed' })
      await expectNothingLeft(2)
      expect(server).toMatchObject({ calls: 0, errors: [{ cause: { name: 'AccessDenied' } }] })
    })
  })

  const { lib, serve } = frameworks[1]
  const serveBody = (options, reader, clientSettings) =>
    serve(lib.tempFile({ store: store(options, clientSettings), budget, ...reader }), persistBody)

  async function hangUpDuring(operation) {
    const held = gate()
    on(operation, held)
    const { request } = begin(await serveBody())
    request.write(big)
    await eventually(() =>
      expect([calls(operation).length, budget.used.memory]).toEqual([1, 6 * MiB]),
    )
    request.destroy()
    // The memory comes back without waiting for S3.
    await eventually(() => expect(budget.used.memory).toBe(0))
    return held
  }

  it('is aborted when the client hangs up while the upload is being created', async () => {
    const create = await hangUpDuring('create')
    create.open()
    await expectNothingLeft()
    expect(calls('part')).toEqual([])
  })

  it('is aborted twice when a part may land after the first abort', async () => {
    const part = await hangUpDuring('part')
    await eventually(() => expect(answered('abort')).toBeGreaterThan(0))
    part.open()
    await eventually(() => expect(answered('part')).toBe(1))
    await expectNothingLeft(2)
  })

  it.each([
    ['passes its limit', { limit: '7MiB' }, 413, (request) => request.end(big)],
    ['is called off', { signal: () => controller.signal }, 400, () => controller.abort()],
  ])('is aborted when a file with a part in S3 %s', async (_, reader, status, act) => {
    const { request, response } = begin(await serveBody({}, reader))
    request.write(big)
    await eventually(() => expect([answered('part'), budget.used.memory]).toEqual([1, MiB]))
    act(request)
    expect((await response).status).toBe(status)
    await expectNothingLeft()
  })

  it('is aborted when the client stalls', async () => {
    const reader = lib.multipart({ store: store(), budget, timeouts: { idle: 1000 } })
    const { type, body } = formOf(file('f', 'a', 'x'), file('f', 'b', 'y'.repeat(100)))
    const { request, response } = begin(await serve(reader), { type })
    request.write(body.subarray(0, -50))
    expect((await response).status).toBe(408)
    await expectNothingLeft()
  })

  it('is aborted once S3 is back from an outage', async () => {
    on('complete', refuse(503, 'SlowDown'))
    on('abort', ({ pass, nth }) => (nth === 1 ? undefined : pass()))
    const server = await serveBody({}, {}, { maxAttempts: 1 })
    expect((await send(server, { body: 'x' })).body.code).toBe('storage.failed')
    await expectNothingLeft(2)
  })

  it('fails after the timeout when S3 never answers', async () => {
    on('create', gate())
    const server = await serveBody({ timeout: 100 })
    expect((await send(server, { body: big })).status).toBe(500)
    expect(server.errors).toMatchObject([{ type: 'storage.failed', cause: { code: 'ETIMEDOUT' } }])
    await expectNothingLeft(0)
  })

  it('names a missing bucket', async () => {
    const server = await serveBody({ bucket: `${bucket.name}-not` })
    expect((await send(server, { body: 'x' })).status).toBe(500)
    expect(server.errors).toMatchObject([{ message: expect.stringContaining('NoSuchBucket') }])
    await expectNothingLeft(0)
  })
})
