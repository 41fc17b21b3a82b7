import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { eventually, send } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { frameworks, muteConsoleErrors } from '../support/frameworks'
import { describeWhere } from '../support/tools'
import { canWrap, startChild, wrappers } from './support/child'
import { expectNothingHeld, openFilesIn } from './support/leaks'
import { connect, formWith, head, KiB, MiB, startUpload, wholeUpload } from './support/raw'

muteConsoleErrors()

const OTHER_DEVICE = '/dev/shm'
const hasOtherDevice =
  fs.existsSync(OTHER_DEVICE) && fs.statSync(OTHER_DEVICE).dev !== fs.statSync(tmpdir()).dev
const withTwoDevices = describeWhere(hasOtherDevice, 'a second file system')
const withSmallDisk = describeWhere(canWrap(wrappers.smallDisk(tmpdir())), 'a mount namespace')
const NOBODY = 65534

const upload = (server, size) => send(server, formWith(Buffer.alloc(size, 1)))

/** One 500 with the cause, nothing held, and then a working server. */
async function expectFailure(server, cause, cure = () => {}) {
  expect((await upload(server, 3 * MiB)).body).toMatchObject({
    status: 500,
    code: 'storage.failed',
  })
  const report = { errors: [{ type: 'storage.failed', cause }], used: { memory: 0, disk: 0 } }
  await eventually(async () => expect(await server.report()).toEqual(report))
  cure()
  // On a disk of 1 MiB, this fits only if the failed upload is gone.
  expect((await upload(server, 900 * KiB)).body).toEqual({ size: 900 * KiB })
}

describe.each(frameworks)('storage on $name', ({ name: framework, lib, serve }) => {
  withSmallDisk('on a full disk', () => {
    it('fails an upload', async () => {
      const tempDir = newFolder()
      const server = await startChild({ framework, tempDir }, wrappers.smallDisk(tempDir))
      await expectFailure(server, 'ENOSPC')
    })

    it('fails a persist', async () => {
      const [tempDir, target] = [newFolder(), newFolder()]
      const options = { framework, tempDir, persistTo: join(target, 'kept') }
      await expectFailure(await startChild(options, wrappers.smallDisk(target)), 'ENOSPC')
      await expectEmptied(tempDir)
    })
  })

  it('fails when the system cuts a write short', async () => {
    const tempDir = newFolder()
    const server = await startChild({ framework, tempDir }, wrappers.smallFiles())
    await expectFailure(server, 'EFBIG')
    await expectEmptied(tempDir)
    expect(openFilesIn(tempDir, server.child.pid)).toEqual([])
  })

  it('fails while the temp folder is unwritable', async () => {
    const tempDir = newFolder()
    fs.chmodSync(tempDir, 0o555)
    const uid = process.getuid() === 0 ? NOBODY : undefined
    const server = await startChild({ framework, tempDir, uid })
    await expectFailure(server, 'EACCES', () => fs.chmodSync(tempDir, 0o777))
  })

  it('fails the upload whose folder is deleted, and makes it again for the next', async () => {
    const tempDir = newFolder()
    const budget = new lib.Budget({})
    const server = await serve(lib.multipart({ tempDir, budget }))
    const client = startUpload(server)
    await eventually(() => expect(fs.readdirSync(tempDir)).toHaveLength(2))
    fs.rmSync(tempDir, { recursive: true })
    await client.finish().expect(500)
    expect(server.errors).toMatchObject([{ type: 'storage.failed', cause: { code: 'ENOENT' } }])
    expect((await upload(server, 100 * KiB)).status).toBe(200)
    await expectNothingHeld(tempDir, budget)
  })

  describe('while the client waits', () => {
    /** Sends enough for the disk, and then too little to fill a write. */
    async function sendAndWait(server, tempDir, between = () => {}) {
      const client = connect(server).write(head({ 'Content-Length': 200 * KiB }))
      client.write(Buffer.alloc(70 * KiB, 1))
      await eventually(() => expect(fs.readdirSync(tempDir)).toHaveLength(1))
      between()
      return client.write(Buffer.alloc(40 * KiB, 1))
    }

    it('refuses what the disk budget cannot hold', async () => {
      const [tempDir, budget] = [newFolder(), new lib.Budget({ disk: '100KB' })]
      const server = await serve(lib.tempFile({ tempDir, budget }))
      await (await sendAndWait(server, tempDir)).expect(503)
      await expectNothingHeld(tempDir, budget)
    })

    it('reports a write that failed in the background', async () => {
      const [tempDir, budget] = [newFolder(), new lib.Budget({})]
      const server = await serve(lib.tempFile({ tempDir, budget }))
      const breakDisk = () =>
        jest.spyOn(fs, 'writev').mockImplementation((_fd, _chunks, done) => done({ code: 'EIO' }))
      await (await sendAndWait(server, tempDir, breakDisk)).expect(500)
      expect(server.errors).toMatchObject([{ type: 'storage.failed', cause: { code: 'EIO' } }])
      await expectNothingHeld(tempDir, budget)
    })

    it('lets a store fail its upload between calls', async () => {
      const release = jest.fn()
      const open = (_file, { fail }) => {
        setImmediate(fail, new Error('lost'))
        return { write() {}, finish() {}, release }
      }
      const server = await serve(lib.multipart({ store: { open } }))
      const [headers, body] = wholeUpload(20 * KiB)
      await connect(server)
        .write(headers, body.subarray(0, 10 * KiB))
        .expect(500)
      expect(server.errors).toMatchObject([{ type: 'storage.failed', cause: { message: 'lost' } }])
      expect(release).toHaveBeenCalledTimes(1)
    })
  })

  it.each(['persist', 'copyTo'])('names the cause if %s finds the file deleted', async (call) => {
    const [tempDir, target] = [newFolder(), newFolder()]
    const server = await serve(lib.multipart({ tempDir }), ({ request }) => {
      fs.rmSync(tempDir, { recursive: true })
      return request.files.f[0][call](join(target, 'kept'))
    })
    await upload(server, 100 * KiB)
    expect(server.errors).toMatchObject([{ type: 'storage.failed', code: 'ENOENT' }])
    expect(fs.readdirSync(target)).toEqual([])
  })

  withTwoDevices('across devices', () => {
    it.each([
      [tmpdir(), OTHER_DEVICE],
      [OTHER_DEVICE, tmpdir()],
    ])('persists from %s to %s', async (from, to) => {
      const [tempDir, target] = [newFolder(from), newFolder(to)]
      const [taken, fresh] = [join(target, 'taken'), join(target, 'new', 'kept')]
      fs.writeFileSync(taken, 'earlier')
      const server = await serve(lib.multipart({ tempDir }), async ({ request }) => {
        const [file] = request.files.f
        const code = await file.persist(taken).catch((error) => error.code)
        await file.persist(fresh)
        return code
      })
      const content = randomBytes(2 * MiB + 1)
      expect((await send(server, formWith(content))).body).toBe('EEXIST')
      expect(fs.readFileSync(taken, 'utf8')).toBe('earlier')
      expect(fs.readFileSync(fresh).equals(content)).toBe(true)
      expect(fs.statSync(fresh).mode).toBe(fs.statSync(taken).mode)
      const left = fs.readdirSync(target, { recursive: true })
      expect(left.sort()).toEqual(['new', 'new/kept', 'taken'])
      await expectEmptied(tempDir)
    })
  })
})

withTwoDevices('a crash in mid-persist', () => {
  const SIZE = 32 * MiB

  /** Kills a server as soon as its copy has any bytes. Gives false if the copy won the race. */
  async function crash(options, target) {
    const server = await startChild(options)
    const sizeOf = (name) => fs.statSync(join(target, name), { throwIfNoEntry: false })?.size
    const watcher = fs.watch(target, (_, name) => sizeOf(name) > 0 && server.kill())
    upload(server, SIZE).catch(() => {})
    await server.exited
    watcher.close()
    if (!fs.existsSync(options.persistTo)) return true
    expect(sizeOf('kept')).toBe(SIZE)
    fs.rmSync(options.persistTo)
    return false
  }

  it('leaves nothing under the final name, and a later process sweeps the rest', async () => {
    const [tempDir, target] = [newFolder(), newFolder(OTHER_DEVICE)]
    const options = { tempDir, persistTo: join(target, 'kept') }
    while (!(await crash(options, target)));
    expect(fs.readdirSync(target)).toContainEqual(expect.stringMatching(/^\.bodycap-/))

    expect((await upload(await startChild(options), 100 * KiB)).status).toBe(200)
    await eventually(() => expect(fs.readdirSync(target)).toEqual(['kept']))
    await expectEmptied(tempDir)
  })
})
