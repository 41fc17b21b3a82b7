import { randomBytes } from 'node:crypto'
import { S3Store } from '@tus/s3-store'
import { MemoryLocker } from '@tus/server'
import { clientSettings, describeWithS3, useBucket } from '../s3/support/server'
import { eventually } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { pdf } from '../support/forms'
import { muteConsoleErrors } from '../support/frameworks'
import { MiB, newest, persisted, serveUploads, sha256, uploadWithClient } from './support/tus'

muteConsoleErrors()

const PART = 5 * MiB
const content = Buffer.concat([pdf(), randomBytes(PART + MiB)])

describeWithS3('@tus/s3-store', () => {
  const bucket = useBucket()
  const expectEmptyBucket = () => eventually(() => bucket.expectOnly())

  describe.each(newest)('$name', (framework) => {
    const locker = new MemoryLocker()

    /** A server with a store of its own. It shares only the bucket and the locker. */
    async function machine(options = {}, use = persisted) {
      // This Ceph does not know the trailing checksums that the SDK would add to a stream.
      const s3ClientConfig = {
        ...clientSettings,
        bucket: bucket.name,
        requestChecksumCalculation: 'WHEN_REQUIRED',
      }
      const datastore = new S3Store({ s3ClientConfig, partSize: PART })
      const tempDir = newFolder()
      const server = await serveUploads(framework, { datastore, locker, tempDir, ...options }, use)
      return Object.assign(server, { client: datastore.client, tempDir })
    }

    it('begins on one machine, resumes on another, and is taken once', async () => {
      const [one, two] = [await machine(), await machine()]
      const url = await one.ada.create(content.length)
      await one.ada.patch(url, 0, content.subarray(0, PART + 9))
      expect((await two.bob.head(url)).status).toBe(404)
      await uploadWithClient(two, content, { uploadUrl: two.url + url })
      const answers = await Promise.all([one.ada.take(url), two.ada.take(url)])
      expect(answers.filter(({ status }) => status === 200)).toMatchObject([
        { body: { type: 'application/pdf', sha256: sha256(content) } },
      ])
      expect([(await one.ada.head(url)).status, (await two.ada.head(url)).status]).toEqual([
        404, 404,
      ])
      await expectEmptyBucket()
      await expectEmptied(one.tempDir)
      await expectEmptied(two.tempDir)
    })

    it.each([
      ['empty', Buffer.alloc(0), {}],
      ['of a deferred length', pdf(3000), { uploadLengthDeferred: true, chunkSize: 1000 }],
    ])('takes a file that is %s', async (_, bytes, options) => {
      const server = await machine()
      const url = await uploadWithClient(server, bytes, options)
      expect((await server.ada.take(url)).body.sha256).toBe(sha256(bytes))
      await expectEmptyBucket()
    })

    it('leaves an upload that is not persisted, but not its download', async () => {
      const uses = [(file) => file.size, persisted]
      const { ada, tempDir } = await machine({}, (file) => uses.shift()(file))
      const url = await ada.upload(content)
      expect((await ada.take(url)).body).toBe(content.length)
      await expectEmptied(tempDir)
      expect((await ada.take(url)).body.sha256).toBe(sha256(content))
    })

    it.each([
      [{ accept: 'image/*' }, 415],
      [{ limits: { 'file/pdf': 600 } }, 413],
    ])('with %j, judges first bytes that two machines took', async (options, status) => {
      const [one, two] = [await machine(options), await machine(options)]
      const url = await one.ada.create(content.length)
      await one.ada.patch(url, 0, content.subarray(0, 2))
      expect((await two.ada.patch(url, 2, content.subarray(2, 1000))).status).toBe(status)
      await expectEmptyBucket()
    })

    it("bounds an owner's unfinished uploads over all machines", async () => {
      const options = { counts: { files: 1 } }
      const [one, two] = [await machine(options), await machine(options)]
      await one.ada.create(1)
      expect((await two.ada.post(1)).status).toBe(413)
    })

    it('removes what has expired, finished or not', async () => {
      const { ada } = await machine()
      await ada.upload(pdf())
      await ada.patch(await ada.create(9), 0, 'x')
      await machine({ expires: 1 })
      await expectEmptyBucket()
    })

    it('counts no bytes that follow a lost part', async () => {
      const server = await machine()
      const url = await server.ada.create(content.length)
      // Slow to fail, so that the bytes after it would have time to arrive.
      jest.spyOn(server.client, 'uploadPart').mockImplementationOnce(async () => {
        await new Promise((resolve) => setTimeout(resolve, 300))
        throw new Error('The network is down')
      })
      expect((await server.ada.patch(url, 0, content.subarray(0, PART + 9))).status).toBe(500)
      await uploadWithClient(server, content, { uploadUrl: server.url + url })
      expect((await server.ada.take(url)).body.sha256).toBe(sha256(content))
    })

    it('does not call an upload unknown while S3 is failing', async () => {
      const { ada, client } = await machine()
      const url = await ada.create(9)
      jest.spyOn(client, 'getObject').mockRejectedValueOnce(new Error('The network is down'))
      expect((await ada.patch(url, 0, 'x')).status).toBe(500)
      expect(await ada.offset(url)).toBe(0)
    })
  })
})
