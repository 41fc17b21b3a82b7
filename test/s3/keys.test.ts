import { plainToInstance } from 'class-transformer'
import { z } from 'zod'
import { eventually, send } from '../support/client'
import { field, file as filePart, formOf, pdf, png } from '../support/forms'
import { frameworks } from '../support/frameworks'
import { gate, refuse, useS3 } from './support/proxy'
import { describeWithS3 } from './support/server'
import { MiB, noise } from './support/uploads'

describeWithS3('the key of an S3 file', () => {
  const { bucket, store, on, calls } = useS3()
  const { lib, serve } = frameworks[1]
  const textAt = async (key) => String((await bucket.get(key)).bytes)
  const put = (Key, Body) => bucket.ask('putObject', { Key, Body })
  const ONCE = { maxAttempts: 1 }

  async function kept(body = 'new', options = {}) {
    let stored
    const limits = { file: '20MiB', multipart: '21MiB' }
    const server = await serve(lib.multipart({ store: store(options, ONCE), limits }), (call) => {
      stored = call.request.files.f[0].keep()
    })
    await send(server, formOf(filePart('f', 'a.bin', body)))
    return stored
  }

  it.each([0, 1, 11 * MiB])('can be chosen late, for %d bytes', async (size) => {
    const content = noise(size)
    const options = { key: () => `in/ä +#&${size}`, params: { Metadata: { by: 'é' } } }
    const file = await kept(content, options)
    const key = 'cases/ö 1+1/scan?.pdf'
    expect(await file.persist({ key })).toMatchObject({ bucket: bucket.name, key })
    expect(await bucket.keys()).toEqual([key])
    expect(await bucket.uploads()).toEqual([])
    expect(file.key).toBe(key)
    const { bytes, ...object } = await bucket.get(key)
    expect(bytes.equals(content)).toBe(true)
    expect(object).toMatchObject({
      ContentType: file.type,
      ContentDisposition: "attachment; filename*=UTF-8''a.bin",
      Metadata: { name: 'a.bin', by: '%C3%A9' },
    })
  })

  it('can be chosen after class-transformer has copied the body', async () => {
    const { file } = plainToInstance(class {}, { file: await kept() })
    await file.persist({ key: 'k' })
    await bucket.expectOnly('k')
  })

  it('can come from a valid form, whose invalid ones leave nothing', async () => {
    const Claim = z.object({
      id: z.string().min(2),
      scan: z.file().max(99).mime('application/pdf'),
    })
    const server = await serve(lib.form(Claim, { store: store() }), ({ request: { body } }) =>
      body.scan.persist({ key: `${body.id}/scan.pdf` }),
    )
    const post = async (id, scan) =>
      (await send(server, formOf(filePart('scan', 'a', scan), field('id', id)))).status
    const statuses = [post('ab', pdf()), post('c', pdf()), post('de', png()), post('fg', pdf(100))]
    expect(await Promise.all(statuses)).toEqual([200, 422, 422, 413])
    await bucket.expectOnly('ab/scan.pdf')
  })

  it('shows nothing new until the copy is whole', async () => {
    await put('k', 'old')
    const copy = gate()
    on('copy', copy)
    const persisting = (await kept()).persist({ key: 'k' })
    await eventually(() => expect(calls('copy')).toHaveLength(1))
    expect(await textAt('k')).toBe('old')
    copy.open()
    await persisting
    expect(await textAt('k')).toBe('new')
  })

  it('costs no copy if it is the one that the file had', async () => {
    const file = await kept()
    await file.persist({ key: file.key })
    expect(calls('copy')).toEqual([])
    await bucket.expectOnly(file.key)
  })

  it('makes one object for each key, however the calls overlap', async () => {
    const file = await kept()
    const own = file.key
    const keys = ['a', 'a', undefined, 'b', own]
    const objects = await Promise.all(keys.map((key) => file.persist({ key })))
    expect(objects.map(({ key }) => key)).toEqual(['a', 'a', 'a', 'b', own])
    await bucket.expectOnly('a', 'b', own)
    expect(await textAt(own)).toBe('new')
  })

  describe.each([
    ['the copy is denied', 'copy', refuse(403, 'AccessDenied')],
    ['the copy fails inside a 200', 'copy', () => ({ status: 200, body: '<Error></Error>\n' })],
    ['the copy cannot be completed', 'complete', (call) => (call.nth === 1 ? call.pass() : null)],
  ])('when %s', (_, operation, fault) => {
    async function failed() {
      on(operation, fault)
      const file = await kept()
      await expect(file.persist({ key: 'k' })).rejects.toMatchObject({ type: 'storage.failed' })
      on(operation, ({ pass }) => pass())
      return file
    }

    it('leaves nothing', async () => {
      await (await failed()).discard()
      await bucket.expectOnly()
    })

    it.each(['k', undefined])('can be tried again, as %s', async (key) => {
      const file = await failed()
      await file.persist({ key })
      await file.discard()
      await bucket.expectOnly(file.key)
      expect(await textAt(file.key)).toBe('new')
    })
  })

  it('deletes an interim object that was made without a word', async () => {
    on('complete', ({ pass }) => pass().then(() => null))
    on('head', ({ pass, nth }) => (nth <= 2 ? null : pass()))
    const file = await kept()
    await expect(file.persist({ key: 'k' })).rejects.toMatchObject({ type: 'storage.failed' })
    await file.discard()
    await bucket.expectOnly()
  })

  it('tries again to delete the interim object', async () => {
    on('delete', ({ pass, nth }) => (nth === 1 ? null : pass()))
    await (await kept()).persist({ key: 'k' })
    await eventually(() => bucket.expectOnly('k'))
  })

  it('spares an object at the key that the file would pass through', async () => {
    await put('own', 'old')
    const file = await kept('new', { key: () => 'own' })
    const failure = { cause: { code: 'InterimKeyTaken' } }
    await expect(file.persist({ key: 'k' })).rejects.toMatchObject(failure)
    await file.discard()
    await bucket.expectOnly('own')
    expect(await textAt('own')).toBe('old')
  })

  it("never copies another's object in place of its own", async () => {
    on('copy', ({ pass }) => put('own', 'foreign').then(() => pass()))
    const file = await kept('new', { key: () => 'own' })
    await expect(file.persist({ key: 'k' })).rejects.toMatchObject({
      cause: { code: 'SourceReplaced' },
    })
    await file.discard()
    await bucket.expectOnly('own')
  })

  it.each([
    [{ key: '' }, 'must be a non-empty string'],
    [{ Key: 'k' }, "no option 'Key'"],
    [{ key: 'a/../b' }, 'InvalidKey'],
    [{ key: 'é'.repeat(513) }, 'InvalidKey'],
  ])('refuses %j before any call', async (options, message) => {
    const file = await kept()
    await expect(file.persist(options)).rejects.toThrow(message)
    expect(calls('complete')).toEqual([])
  })

  describe.each([
    ['its own key', { key: () => 'k' }, { overwrite: false }],
    ['a late key', {}, { key: 'k', overwrite: false }],
    ['IfNoneMatch in params', { key: () => 'k', params: { IfNoneMatch: '*' } }, {}],
  ])('without overwriting, by %s', (_, storeOptions, options) => {
    const TAKEN = { type: 'storage.failed', code: 'EEXIST' }

    it('takes a free key, on the condition that it still is', async () => {
      await (await kept('new', storeOptions)).persist(options)
      expect(calls('complete').at(-1).headers['if-none-match']).toBe('*')
      await bucket.expectOnly('k')
    })

    it('spares an object, until told to replace it', async () => {
      await put('k', 'old')
      const file = await kept('new', storeOptions)
      await expect(file.persist(options)).rejects.toMatchObject(TAKEN)
      expect(await textAt('k')).toBe('old')
      await file.persist({ ...options, overwrite: true })
      expect(await textAt('k')).toBe('new')
      await bucket.expectOnly('k')
    })

    it('reports the refusal of a server that saw the object first', async () => {
      const last = options.key ? 2 : 1
      on('complete', ({ pass, nth }) => (nth < last ? pass() : refuse(412, 'PreconditionFailed')()))
      const file = await kept('new', storeOptions)
      await expect(file.persist(options)).rejects.toMatchObject(TAKEN)
      await file.discard()
      await bucket.expectOnly()
    })
  })

  it('leaves no other version in a bucket with versioning', async () => {
    await bucket.ask('putBucketVersioning', { VersioningConfiguration: { Status: 'Enabled' } })
    await (await kept()).persist({ key: 'k' })
    const { Versions, DeleteMarkers = [] } = await bucket.ask('listObjectVersions')
    for (const { Key, VersionId } of [...Versions, ...DeleteMarkers]) {
      await bucket.ask('deleteObject', { Key, VersionId })
    }
    expect([Versions.map(({ Key }) => Key), DeleteMarkers]).toEqual([['k'], []])
  })
})
