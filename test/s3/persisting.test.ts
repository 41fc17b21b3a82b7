import { begin, eventually, send } from '../support/client'
import { file, formOf } from '../support/forms'
import { frameworks, muteConsoleErrors } from '../support/frameworks'
import { gate, refuse, useS3 } from './support/proxy'
import { describeWithS3 } from './support/server'
import { persistBody } from './support/uploads'

muteConsoleErrors()

describeWithS3('the life of an S3 file', () => {
  const { bucket, store, on, calls } = useS3()

  describe.each([frameworks[1], frameworks[3]])('on $name', ({ lib, serve }) => {
    const serveBody = (handler, clientSettings) =>
      serve(lib.tempFile({ store: store({ key: () => 'k' }, clientSettings) }), handler)

    /** Uploads a file to a handler that calls `act` and answers without waiting for it. */
    async function upload(act, clientSettings) {
      const seen = {}
      const server = await serveBody(({ request, res }) => {
        seen.closed = new Promise((resolve) => res.once('close', resolve))
        Object.assign(seen, { file: request.body, result: act?.(request.body) })
      }, clientSettings)
      expect((await send(server, { body: 'x' })).status).toBe(200)
      await seen.closed
      return seen
    }
    const kept = async (clientSettings) =>
      (await upload((file) => file.keep(), clientSettings)).file

    it('completes once, however often it is persisted', async () => {
      const { file, result } = await upload((file) => Promise.all([file.persist(), file.persist()]))
      const [first, second] = await result
      expect([second, await file.persist()]).toEqual([first, first])
      expect(calls('complete')).toHaveLength(1)
    })

    it('finishes a persist() that is pending when the handler answers', async () => {
      const complete = gate()
      on('complete', complete)
      const { result } = await upload((file) => file.persist())
      complete.open()
      await result
      await bucket.expectOnly('k')
      expect(calls('abort')).toEqual([])
    })

    it('is aborted if that persist() then fails', async () => {
      on('complete', refuse(403, 'AccessDenied'))
      const { result } = await upload((file) => file.persist().catch((error) => error))
      expect(await result).toMatchObject({
        type: 'storage.failed',
        cause: { name: 'AccessDenied' },
      })
      await bucket.expectOnly()
    })

    it('can be persisted again after a failure', async () => {
      on('complete', ({ pass, nth }) => (nth === 1 ? refuse(403, 'AccessDenied')() : pass()))
      const { result } = await upload((file) => file.persist().catch(() => file.persist()))
      expect(await result).toMatchObject({ key: 'k' })
      await bucket.expectOnly('k')
    })

    it.each([1, 3])('is persisted though the answer is lost, in %d attempts', async (attempts) => {
      on('complete', ({ pass, nth }) => pass().then((answer) => (nth === 1 ? undefined : answer)))
      const file = await kept({ maxAttempts: attempts })
      expect(await file.persist()).toMatchObject({ key: 'k' })
      await bucket.expectOnly('k')
    })

    it('does not take an older object at its key for its own', async () => {
      await send(await serveBody(persistBody), { body: 'older' })
      on('complete', refuse(404, 'NoSuchUpload'))
      const file = await kept()
      await expect(file.persist()).rejects.toMatchObject({ type: 'storage.failed' })
      await file.discard()
      await bucket.expectOnly('k')
      expect(String((await bucket.get('k')).bytes)).toBe('older')
    })

    it.each([
      ['an error', refuse(200, 'InternalError')().body],
      ['an error and a line break', ` \n${refuse(200, 'InternalError')().body}\n`],
      ['only white space', '  \n'],
      ['a page from a proxy', '<html><body>Sorry</body></html>'],
    ])('fails when a 200 holds %s', async (_, body) => {
      on('complete', () => ({ status: 200, body }))
      const server = await serveBody(persistBody, { maxAttempts: 1 })
      expect((await send(server, { body: 'x' })).body.code).toBe('storage.failed')
      await bucket.expectOnly()
    })

    it('outlives its request if kept, and stays once persisted', async () => {
      const file = await kept()
      await Promise.all([file.persist(), file.discard()])
      await bucket.expectOnly('k')
      expect(calls('abort')).toEqual([])
    })

    it('is aborted when the time of keep() is up', async () => {
      const { file } = await upload((file) => file.keep({ for: 50 }))
      await bucket.expectOnly()
      await expect(file.persist()).rejects.toThrow('was aborted')
    })

    it('is held by a pending call on another file of its request', async () => {
      const server = await serve(
        lib.multipart({ store: store({ key: ({ name }) => name }) }),
        async (call) => {
          call.res.writeHead(202).end()
          for (const each of call.request.files.f) await each.persist()
        },
      )
      await send(server, formOf(...['a', 'b', 'c'].map((name) => file('f', name, name))))
      await bucket.expectOnly('a', 'b', 'c')
    })

    it('is gone after discard(), or after its request', async () => {
      const discarded = await kept()
      await discarded.discard()
      expect(await bucket.uploads()).toEqual([])
      const { file: late } = await upload()
      await bucket.expectOnly()
      for (const file of [discarded, late]) {
        await expect(file.persist()).rejects.toThrow('call keep() first')
        expect(() => file.keep()).toThrow('was aborted')
      }
    })

    it('is not pulled from a working handler by a hang-up', async () => {
      const server = await serveBody(async (call) => {
        await new Promise((resolve) => {
          call.res.once('close', () => setImmediate(resolve))
          request.destroy()
        })
        return persistBody(call)
      })
      const { request } = begin(server)
      request.end('x')
      await eventually(() => bucket.expectOnly('k'))
    })

    it('refuses the path that a TempFile takes', async () => {
      const { result } = await upload((file) => file.persist('a/b').catch((error) => error))
      expect((await result).message).toContain("Set the option 'key'")
      await bucket.expectOnly()
    })
  })
})
