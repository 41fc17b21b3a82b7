// What persist() meets on file systems other than a plain local one.
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { send } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { frameworks } from '../support/frameworks'
import { describeWhere } from '../support/tools'
import { formWith, KiB } from './support/raw'

const { lib, serve } = frameworks[1]
const setfacl = (folder, entries) => spawnSync('setfacl', ['-d', '-m', entries, folder]).status
const aclOf = (path) => String(execFileSync('getfacl', ['-cp', path]))
const withAcls = describeWhere(setfacl(newFolder(tmpdir()), 'u:65534:r') === 0, 'setfacl')

/** Has a function of `fs` fail with `code`, the first `times` that it is called. */
function failing(name, code, times = Number.POSITIVE_INFINITY) {
  const real = fs[name]
  let calls = 0
  jest.spyOn(fs, name).mockImplementation((...args) => {
    if (++calls > times) return real(...args)
    args.at(-1)(Object.assign(new Error(code), { code, syscall: name }))
  })
}

afterEach(() => jest.restoreAllMocks())

describe.each([1 * KiB, 100 * KiB])('persisting %d bytes', (size) => {
  const content = 'x'.repeat(size)
  let tempDir
  let target
  let path
  const stored = () =>
    fs.readdirSync(target).map((name) => fs.readFileSync(join(target, name), 'utf8'))

  beforeEach(() => {
    tempDir = newFolder()
    target = newFolder()
    path = join(target, 'kept')
  })

  async function kept(bytes = content) {
    let file
    const server = await serve(lib.multipart({ tempDir }), ({ request }) => {
      file = request.files.f[0].keep()
    })
    await send(server, formWith(bytes))
    return file
  }

  it.each(['EISDIR', 'EACCES', 'EINVAL', 'EPERM', 'EIO'])(
    'works if links fail with %s',
    async (code) => {
      failing('link', code)
      await (await kept()).persist(path)
      expect(stored()).toEqual([content])
      await expectEmptied(tempDir)
    },
  )

  it('gives a name to just one of many callers, without links', async () => {
    failing('link', 'ENOTSUP')
    const contents = [...'abcd'].map((letter) => letter.repeat(size))
    const files = await Promise.all(contents.map(kept))
    const results = await Promise.all(files.map((file) => file.persist(path).catch((e) => e.code)))
    expect(results.filter((result) => result === 'EEXIST')).toHaveLength(3)
    expect(stored()).toEqual([contents[results.indexOf(undefined)]])
    await Promise.all(files.map((file) => file.discard()))
  })

  it.each(['EPERM', 'EBUSY'])(
    'waits out a rename that fails with %s for a moment',
    async (code) => {
      fs.writeFileSync(path, 'old')
      failing('rename', code, 2)
      await (await kept()).persist(path, { overwrite: true })
      expect(stored()).toEqual([content])
    },
  )

  it('leaves nothing if it cannot rename, without links', async () => {
    failing('link', 'ENOTSUP')
    failing('rename', 'EIO', 1)
    const file = await kept()
    await expect(file.persist(path)).rejects.toMatchObject({ code: 'EIO' })
    expect(stored()).toEqual([])
    await file.persist(path)
  })

  it('syncs the file before it has its name, and then every folder that changed', async () => {
    const deep = join(target, 'a', 'b', 'kept')
    const synced = []
    const { fsync } = fs
    jest.spyOn(fs, 'fsync').mockImplementation((fd, done) => {
      synced.push([fs.fstatSync(fd).ino, fs.existsSync(deep)])
      fsync(fd, done)
    })
    await (await kept()).persist(path)
    expect(synced).toEqual([])
    await (await kept()).persist(deep, { sync: true })
    const inode = (...names) => fs.statSync(join(target, ...names)).ino
    expect(synced).toEqual([
      [inode('a'), false],
      [inode(), false],
      [inode('a', 'b', 'kept'), false],
      [inode('a', 'b'), true],
    ])
  })

  it('stores nothing if the file cannot be synced', async () => {
    failing('fsync', 'EIO', 1)
    const file = await kept()
    await expect(file.persist(path, { sync: true })).rejects.toMatchObject({ code: 'EIO' })
    expect(stored()).toEqual([])
    await file.discard()
  })

  it('refuses a name that would be swept', async () => {
    const [file, other] = [await kept(), await kept()]
    const name = await other.path()
    await other.discard()
    await expect(file.persist(name)).rejects.toMatchObject({ code: 'EINVAL' })
    await file.persist(join(target, basename(name)))
  })

  withAcls('with a default ACL', () => {
    async function expectAclOfNewFile() {
      await (await kept()).persist(path)
      fs.writeFileSync(join(target, 'new'), '')
      expect(aclOf(path)).toBe(aclOf(join(target, 'new')))
    }

    it.each([
      [0o700, 'u:65534:r'],
      [0o755, 'g:65534:rw'],
      [0o755, 'o::-'],
    ])('on a folder of mode %d, gives it %s', async (mode, entries) => {
      fs.chmodSync(target, mode)
      setfacl(target, entries)
      await expectAclOfNewFile()
    })

    it('on the temp folder, leaves that behind', async () => {
      setfacl(tempDir, 'u:65534:rw')
      await expectAclOfNewFile()
    })
  })
})
