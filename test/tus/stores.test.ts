import { FileStore } from '@tus/file-store'
import { DataStore, MemoryLocker } from '@tus/server'
import { eventually } from '../support/client'
import { newFolder } from '../support/folders'
import { pdf } from '../support/forms'
import { filesIn, KiB, newest, serveUploads, sha256, uploadWithClient } from './support/tus'

const content = pdf(100 * KiB)
const METHODS = ['create', 'write', 'read', 'remove', 'getUpload', 'declareUploadLength']

/** A store that shows nothing but tus's own methods. */
function opaque(directory) {
  const inner = new FileStore({ directory })
  const methods = METHODS.map((name) => [name, inner[name].bind(inner)])
  return Object.assign(new DataStore(), Object.fromEntries(methods), {
    extensions: inner.extensions,
  })
}

describe.each(newest)('$name', (framework) => {
  describe.each([
    ["the app's own FileStore", (directory) => new FileStore({ directory })],
    ['any other store', opaque],
  ])('with %s', (_, storeIn) => {
    async function serve(options) {
      const folder = newFolder()
      const server = await serveUploads(framework, { datastore: storeIn(folder), ...options })
      return { ...server, emptied: () => eventually(() => expect(filesIn(folder)).toEqual([])) }
    }

    it('takes an upload once', async () => {
      const server = await serve()
      const url = await uploadWithClient(server, content, { chunkSize: 40 * KiB })
      expect((await server.ada.take(url)).body.sha256).toBe(sha256(content))
      expect((await server.ada.take(url)).status).toBe(404)
      await server.emptied()
    })

    it('refuses a kind whose first bytes were split', async () => {
      const { ada, emptied } = await serve({ accept: 'image/*' })
      const url = await ada.create(1000)
      await ada.patch(url, 0, content.subarray(0, 2))
      expect((await ada.patch(url, 2, content.subarray(2, 1000))).status).toBe(415)
      await emptied()
    })

    it('counts unfinished uploads, and removes those that expire', async () => {
      const now = jest.spyOn(Date, 'now').mockReturnValue(Date.now())
      const { ada, emptied } = await serve({ counts: { files: 1 }, expires: 50 })
      const statuses = [(await ada.post(1)).status, (await ada.post(1)).status]
      now.mockRestore()
      expect(statuses).toEqual([201, 413])
      await emptied()
    })
  })

  it('lets one of two servers that share a folder and a locker take an upload', async () => {
    const shared = { dir: newFolder(), locker: new MemoryLocker() }
    const servers = [await serveUploads(framework, shared), await serveUploads(framework, shared)]
    const url = await servers[0].ada.upload(content)
    const answers = await Promise.all(servers.map(({ ada }) => ada.take(url)))
    expect(answers.filter(({ status }) => status === 200)).toHaveLength(1)
    await eventually(() => expect(shared.locker.locks.size).toBe(0))
  })
})
