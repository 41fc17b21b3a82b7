import { randomBytes } from 'node:crypto'
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { TempFile } from 'bodycap'
import { eventually } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { png } from '../support/forms'
import { muteConsoleErrors } from '../support/frameworks'
import { filesIn, KiB, newest, persisted, serveUploads, sha256, storedOf } from './support/tus'

muteConsoleErrors()

const content = Buffer.concat([png(), randomBytes(100 * KiB)])

/** A handler that waits, with its file in hand, until the test lets it persist. */
function holding() {
  const gate = {}
  const held = new Promise((resolve) => (gate.onHeld = resolve))
  const freed = new Promise((resolve) => (gate.free = resolve))
  const use = (file) => {
    gate.onHeld()
    return freed.then(() => persisted(file))
  }
  return { held, free: gate.free, use }
}

describe.each(newest)('$name', (framework) => {
  async function serveOne(use?) {
    const server = await serveUploads(framework, {}, use)
    return { ...server, url: await server.ada.upload(content) }
  }

  it('gives an upload to just one of several requests at once', async () => {
    const { ada, url, dir } = await serveOne()
    const answers = await Promise.all([ada.take(url), ada.take(url), ada.take(url)])
    expect(answers.filter(({ status }) => status === 200)).toHaveLength(1)
    expect((await ada.take(url)).status).toBe(404)
    await expectEmptied(dir)
  })

  it('refuses an upload that a handler holds', async () => {
    const { held, free, use } = holding()
    const { ada, url, errors } = await serveOne(use)
    const first = ada.take(url)
    await held
    expect((await ada.take(url)).status).toBe(409)
    expect(errors).toMatchObject([{ type: 'upload.in.use' }])
    free()
    expect((await first).body.sha256).toBe(sha256(content))
  })

  it('lets neither a DELETE nor expiry pull an upload from under a handler', async () => {
    const { held, free, use } = holding()
    const now = jest.spyOn(Date, 'now').mockReturnValue(Date.now())
    const { ada, dir } = await serveUploads(framework, { expires: 100 }, use)
    const url = await ada.upload(content)
    const other = await ada.create(1)
    const taking = ada.take(url)
    await held
    expect((await ada.ask('DELETE', url)).status).toBe(409)
    now.mockRestore()
    await eventually(() => expect(storedOf(dir, other)).toBeUndefined())
    free()
    expect((await taking).body.sha256).toBe(sha256(content))
    await expectEmptied(dir)
  })

  it('is gone as soon as persist() resolves, though the handler may still read it', async () => {
    const { ada, url, dir } = await serveOne(async (file) => {
      await persisted(file)
      return [(await ada.head(url)).status, sha256(await file.bytes())]
    })
    expect((await ada.take(url)).body).toEqual([404, sha256(content)])
    await expectEmptied(dir)
  })

  it('refuses an unfinished upload, and leaves its request alone', async () => {
    const { ada, dir, errors } = await serveUploads(framework)
    const url = await ada.create(4)
    const { request, response } = ada.begin(url, 0, 4)
    request.write('ab')
    await eventually(() => expect(storedOf(dir, url)).toBe(2))
    expect((await ada.take(url)).status).toBe(409)
    expect(errors).toMatchObject([{ type: 'upload.unfinished' }])
    request.end('cd')
    expect((await response).headers['upload-offset']).toBe('4')
  })

  it.each([
    ['only reads it', (file) => file.arrayBuffer()],
    ['throws', () => Promise.reject(new Error('The database is down'))],
    ['fails to persist it', (file) => file.persist(join(__filename, 'x'))],
    ['changes a copy', (file, path) => file.copyTo(path).then(() => writeFileSync(path, 'x'))],
  ])('leaves an upload in place if the handler %s', async (_, first) => {
    const uses = [(file) => first(file, join(newFolder(), 'copy')), persisted]
    const { ada, url, dir } = await serveOne((file) => uses.shift()(file))
    await ada.take(url)
    await eventually(() => expect(filesIn(dir)).toHaveLength(2))
    expect((await ada.take(url)).body.sha256).toBe(sha256(content))
  })

  it('gives a TempFile, whose discard() removes the upload', async () => {
    const use = (file) => file.discard().then(() => file instanceof TempFile)
    const { ada, url, dir } = await serveOne(use)
    expect((await ada.take(url)).body).toBe(true)
    expect(readdirSync(dir)).toEqual([])
  })

  it('holds an upload for a file that is kept past its request', async () => {
    const kept = []
    const { ada, url, dir } = await serveOne((file) => kept.push(file.keep()))
    await ada.take(url)
    expect((await ada.take(url)).status).toBe(409)
    expect((await persisted(kept[0])).sha256).toBe(sha256(content))
    await expectEmptied(dir)
  })

  it('holds an upload from a laxer endpoint in the same folder to its own accept', async () => {
    const { url, dir } = await serveOne()
    const strict = await serveUploads(framework, { dir, accept: 'application/pdf' })
    expect((await strict.ada.take(url)).status).toBe(415)
  })
})
