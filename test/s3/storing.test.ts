import { send } from '../support/client'
import { field, file, formOf, pdf, png } from '../support/forms'
import { frameworks, muteConsoleErrors } from '../support/frameworks'
import { useS3 } from './support/proxy'
import { describeWithS3 } from './support/server'
import { MiB, noise, persistBody, persistFiles, sha256 } from './support/uploads'

muteConsoleErrors()

describeWithS3('storing in S3', () => {
  const { bucket, store, calls, received } = useS3()

  describe.each(frameworks)('on $name', ({ lib, serve, isKoa }) => {
    it('stores and describes the files of a form', async () => {
      const server = await serve(lib.multipart({ store: store(), hash: 'sha256' }), persistFiles)
      const content = png(6 * MiB)
      const parts = [field('a', '1'), file('f', '../cat.png', content, 'text/html')]
      const { body } = await send(server, formOf(...parts, file('g', 'b.pdf', pdf())))
      expect(body[0]).toEqual({
        bucket: bucket.name,
        key: expect.stringMatching(/^[\da-f-]{36}\.png$/),
        field: 'f',
        name: 'cat.png',
        rawName: '../cat.png',
        ext: 'png',
        type: 'image/png',
        declaredType: 'text/html',
        size: 6 * MiB,
        complete: true,
        hash: sha256(content),
      })
      const object = await bucket.get(body[0].key)
      expect([object.ContentType, sha256(object.bytes)]).toEqual(['image/png', sha256(content)])
      await bucket.expectOnly(body[0].key, body[1].key)
    })

    it('shows no object before persist()', async () => {
      const server = await serve(
        lib.tempFile({ store: store({ key: () => 'k' }) }),
        async (call) => {
          const before = [await bucket.keys(), (await bucket.uploads()).length]
          return { before, object: await call.request.body.persist(), after: await bucket.keys() }
        },
      )
      const { body } = await send(server, { body: 'x' })
      expect(body).toMatchObject({ before: [[], 1], after: ['k'] })
      const { ETag } = await bucket.get('k')
      expect(body.object).toMatchObject({ bucket: bucket.name, key: 'k' })
      expect([ETag, undefined]).toContain(body.object.etag)
    })

    it(`gives ${isKoa ? 'ctx' : 'req'} to key and params, which may be async`, async () => {
      const subjects = []
      const noting = (result) => async (info, subject) => {
        subjects.push(subject)
        return result(info)
      }
      const key = noting(({ name }) => `in/${name}`)
      const params = noting(({ ext }) => ({ CacheControl: 'no-store', Metadata: { ext } }))
      const server = await serve(lib.multipart({ store: store({ key, params }) }), async (call) => {
        await persistFiles(call)
        return subjects.map((subject) => subject === call.subject)
      })
      expect((await send(server, formOf(file('f', 'a.pdf', pdf())))).body).toEqual([true, true])
      const { CacheControl, Metadata } = await bucket.get('in/a.pdf')
      expect([CacheControl, Metadata.ext, Metadata.name]).toEqual(['no-store', 'pdf', 'a.pdf'])
    })

    it('refuses by content and by file/<ext> before any call to S3', async () => {
      const files = { f: { accept: 'image/*' } }
      const reader = lib.multipart({ store: store(), files, limits: { 'file/png': '1MiB' } })
      const server = await serve(reader, persistFiles)
      expect((await send(server, formOf(file('f', 'a.png', pdf())))).status).toBe(415)
      const { body } = await send(server, formOf(file('f', 'a.png', png(MiB + 1))))
      expect(body).toMatchObject({ status: 413, limitName: 'file/png' })
      expect(received).toEqual([])
    })
  })

  const { lib, serve } = frameworks[1]
  const serveBody = (options, reader) =>
    serve(lib.tempFile({ store: store(options), ...reader }), persistBody)

  it.each([
    [1, {}, [1]],
    [5 * MiB, {}, [5 * MiB]],
    [10 * MiB + 1, {}, [5 * MiB, 5 * MiB, 1]],
    [13 * MiB, { partSize: '6MiB', concurrency: 12 }, [6 * MiB, 6 * MiB, MiB]],
  ])('cuts %d bytes with %j into %j', async (size, options, sizes) => {
    const content = noise(size)
    const { body } = await send(await serveBody(options), { body: content })
    expect(
      calls('part')
        .map((call) => call.size)
        .sort((a, b) => b - a),
    ).toEqual(sizes)
    expect(sha256((await bucket.get(body.key)).bytes)).toBe(sha256(content))
  })

  it('stores an empty file', async () => {
    const server = await serve(lib.multipart({ store: store() }), persistFiles)
    const { body } = await send(server, formOf(file('f', 'empty.txt', '')))
    expect((await bucket.get(body[0].key)).bytes).toHaveLength(0)
    await bucket.expectOnly(body[0].key)
  })

  it('keeps the first bytes of a capped file', async () => {
    const server = await serveBody({}, { capped: true, limit: 4 })
    const { body } = await send(server, { body: 'abcdefgh' })
    expect(body).toMatchObject({ size: 4, complete: false })
    expect(String((await bucket.get(body.key)).bytes)).toBe('abcd')
  })

  it.each(['résumé 日本語 😀.txt', "100% a+b  (it's) #1&2;=.txt", `${'語'.repeat(1000)}.txt`])(
    'keeps the name in the key, metadata and download name (%#)',
    async (rawName) => {
      const reader = lib.multipart({ store: store({ key: ({ name }) => name }) })
      const server = await serve(reader, persistFiles)
      const [{ name }] = (await send(server, formOf(file('f', rawName, 'x')))).body
      expect(name).toBe(rawName.length > 255 ? `${'語'.repeat(83)}.txt` : rawName)
      const { Metadata, ContentDisposition } = await bucket.get(name)
      expect(decodeURIComponent(Metadata.name)).toBe(name)
      expect(decodeURIComponent(ContentDisposition)).toBe(`attachment; filename*=UTF-8''${name}`)
    },
  )

  it.each([
    ['InvalidKey', { key: () => undefined }],
    ['InvalidKey', { key: () => 'é'.repeat(513) }],
    ['InvalidKey', { key: () => 'users/1/../2/a' }],
    ['InvalidParams', { params: () => ({ Key: 'other' }) }],
    ['MetadataTooLarge', { params: () => ({ Metadata: { note: '語'.repeat(250) } }) }],
    ['RangeError', { key: () => Promise.reject(new RangeError('no account')) }],
  ])('reports %s from a callback before any call to S3 (%#)', async (code, options) => {
    const server = await serveBody(options)
    expect((await send(server, { body: 'x' })).status).toBe(500)
    expect(server.errors).toMatchObject([
      { type: 'storage.failed', message: expect.stringContaining(code), cause: expect.anything() },
    ])
    expect(received).toEqual([])
  })

  it('passes on a BodyError that key throws', async () => {
    const key = () => {
      throw new lib.BodyError('entity.verify.failed', 'Not your album')
    }
    expect((await send(await serveBody({ key }), { body: 'x' })).status).toBe(403)
  })
})
