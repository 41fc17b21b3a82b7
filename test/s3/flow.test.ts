import { setTimeout as sleep } from 'node:timers/promises'
import { Budget } from 'bodycap'
import { begin, eventually, send } from '../support/client'
import { file, formOf } from '../support/forms'
import { frameworks, muteConsoleErrors } from '../support/frameworks'
import { gate, refuse, useS3 } from './support/proxy'
import { describeWithS3 } from './support/server'
import { MiB, noise, persistBody, persistFiles, sha256 } from './support/uploads'

muteConsoleErrors()

describeWithS3('the flow of parts to S3', () => {
  const { bucket, store, on, calls, answered } = useS3()
  const { lib, serve } = frameworks[1]
  const serveBody = (options, reader) =>
    serve(lib.tempFile({ store: store(options), ...reader }), persistBody)
  const content = noise(16 * MiB)

  async function expectStored({ status, body }, expected = content) {
    expect(status).toBe(200)
    const { key } = [body].flat()[0]
    expect(sha256((await bucket.get(key)).bytes)).toBe(sha256(expected))
  }

  it.each([
    ['tempFile', frameworks[1], { body: content }, persistBody],
    ['multipart', frameworks[3], formOf(file('f', 'a', content)), persistFiles],
  ])(
    'holds the client of %s() back for a slow S3, and does not time it out',
    async (reader, framework, request, handler) => {
      const part = gate()
      on('part', part)
      const budget = new Budget({})
      const timeouts = { idle: 2000, minRate: { bytes: 1024, per: 2000 } }
      const server = await framework.serve(
        framework.lib[reader]({ store: store(), budget, timeouts }),
        handler,
      )
      const response = send(server, request)
      await eventually(() => expect(calls('part')).toHaveLength(2))
      await sleep(2500)
      expect([calls('part').length, budget.used.memory]).toEqual([2, 10 * MiB])
      expect([...server.sockets][0].bytesRead).toBeLessThan(12 * MiB)
      part.open()
      await expectStored(await response)
    },
  )

  it('lets go of its parts after the timeout when S3 is stuck', async () => {
    on('part', gate())
    const budget = new Budget({})
    const server = await serveBody({ timeout: 2000 }, { budget })
    const { request, response } = begin(server)
    request.write(content)
    expect((await response).status).toBe(500)
    expect(server.errors).toMatchObject([{ cause: { code: 'ETIMEDOUT' } }])
    await eventually(() => expect(budget.used.memory).toBe(0))
    await eventually(() => expect(answered('abort')).toBe(2))
    await bucket.expectOnly()
  })

  it('holds no memory for files that are finished', async () => {
    const budget = new Budget({ memory: '1.5MiB' })
    const server = await serve(lib.multipart({ store: store(), budget }), async () => ({
      used: budget.used,
      uploads: (await bucket.uploads()).length,
    }))
    const files = Array.from({ length: 12 }, () => file('f', 'a', content.subarray(0, MiB)))
    const { body } = await send(server, formOf(...files))
    expect(body).toEqual({ used: { memory: 0, disk: 0 }, uploads: 12 })
    await bucket.expectOnly()
  })

  it('gets by on a budget of one part, and is a 503 on less', async () => {
    const budget = new Budget({ memory: '5MiB' })
    await expectStored(await send(await serveBody({}, { budget }), { body: content }))
    const small = new Budget({ memory: '4MiB' })
    const { body } = await send(await serveBody({}, { budget: small }), { body: content })
    expect(body).toMatchObject({ status: 503, code: 'budget.exceeded' })
    expect([budget.used.memory, small.used.memory]).toEqual([0, 0])
  })

  it('keeps the order of parts that arrive out of order', async () => {
    const first = gate()
    on('part', (call) => {
      if (call.nth === 3) first.open()
      return call.nth === 1 ? first(call) : call.pass()
    })
    await expectStored(await send(await serveBody(), { body: content }))
  })

  it.each([
    ['create', 'throttled', refuse(503, 'SlowDown')],
    ['part', 'throttled', refuse(503, 'SlowDown')],
    ['part', 'cut off', () => undefined],
    ['part', 'stored but unanswered', ({ pass }) => pass().then(() => undefined)],
  ])('retries a %s that is %s', async (operation, _, fault) => {
    on(operation, (call) => (call.nth === 1 ? fault(call) : call.pass()))
    const body = content.subarray(0, 6 * MiB)
    const response = await send(await serveBody(), { body })
    await expectStored(response, body)
    await bucket.expectOnly(response.body.key)
  })

  const checksumHeaders = (headers) => Object.keys(headers).filter((name) => /checksum/.test(name))

  it('works on a server that refuses checksum headers', async () => {
    const strict = ({ headers, pass }) =>
      checksumHeaders(headers).length > 0 ? refuse(501, 'NotImplemented')() : pass()
    for (const operation of ['create', 'part', 'complete']) on(operation, strict)
    await expectStored(await send(await serveBody(), { body: 'x' }), 'x')
  })

  it('never stores a part that was damaged on its way', async () => {
    on('part', ({ pass }) => pass(Buffer.from('y')))
    const server = await serveBody()
    expect((await send(server, { body: 'x' })).status).toBe(500)
    expect(server.errors).toMatchObject([{ cause: { name: 'XAmzContentSHA256Mismatch' } }])
    await eventually(() => expect(answered('abort')).toBe(2))
    await bucket.expectOnly()
  })

  it('sends a checksum that was asked for with each part, and again to complete', async () => {
    const checksum = Buffer.from(sha256('x'), 'hex').toString('base64')
    // Amazon echoes the header. A server without checksums does not, so the proxy does.
    on('part', async ({ pass, headers }) => {
      const answer = await pass()
      answer.headers['x-amz-checksum-sha256'] = headers['x-amz-checksum-sha256']
      return answer
    })
    let completion
    on('complete', ({ pass, body }) => {
      completion = String(body)
      return pass()
    })
    const server = await serveBody({ params: { ChecksumAlgorithm: 'SHA256' } })
    await expectStored(await send(server, { body: 'x' }), 'x')
    expect(calls('create')[0].headers['x-amz-checksum-algorithm']).toBe('SHA256')
    expect(completion).toContain(`<ChecksumSHA256>${checksum}</ChecksumSHA256>`)
  })
})
