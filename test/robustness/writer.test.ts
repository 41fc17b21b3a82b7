import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { eventually, send } from '../support/client'
import { newFolder } from '../support/folders'
import { file, formOf } from '../support/forms'
import { frameworks } from '../support/frameworks'
import { describeWhere } from '../support/tools'
import { canWrap, startChild, wrappers } from './support/child'
import { KiB } from './support/raw'

const MINUTE = 60_000
const onLinux = describeWhere(process.platform === 'linux', 'Linux')
const withSmallDisk = describeWhere(canWrap(wrappers.smallDisk(tmpdir())), 'a mount namespace')

const filesOf = (count, contentOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`n${index}`, contentOf(index)]))

async function start(options, wrapper = () => []) {
  const [target, gate] = [newFolder(), join(newFolder(), 'gate')]
  const server = await startChild({ target, gate, ...options }, wrapper(target), 'busy-server.js')

  /** Gives the outcome of each file, and how many writes were made without the thread. */
  async function persist(files, path = '/') {
    const parts = Object.entries(files).map(([name, content]) => file(name, 'a.bin', content))
    const before = await server.report()
    const { body } = await send(server, { path, ...formOf(...parts) })
    return { outcomes: body, onPool: (await server.report()).onPool - before.onPool }
  }
  const load = (files) => persist(files, '/?overwrite')
  const hundred = Object.fromEntries(
    Object.keys(filesOf(100, String)).map((n) => [`load/${n}`, '']),
  )
  return {
    ...server,
    target,
    gate,
    persist,
    tick: (milliseconds) => server.child.send(milliseconds),
    async loadHundreds(count) {
      for (let done = 0; done < count; done++) await load(hundred)
    },
    awaitThread: () =>
      eventually(async () => expect((await load({ 'load/n0': '' })).onPool).toBe(0)),
    /** All but the load, and so any hidden file too. */
    stored() {
      const names = fs.readdirSync(target, { recursive: true })
      const isOwn = (name) => !/^load\/n\d+$/.test(name) && fs.statSync(join(target, name)).isFile()
      const read = (name) => [name, fs.readFileSync(join(target, name), 'latin1')]
      return Object.fromEntries(names.filter(isOwn).map(read))
    },
  }
}

async function startBusy(options, wrapper) {
  const server = await start(options, wrapper)
  await server.loadHundreds(10)
  await server.awaitThread()
  return server
}

describe.each(frameworks)('small files under load on $name', ({ name: framework, lib, serve }) => {
  it('are stored whole by the thread, with the mode of any new file', async () => {
    const server = await startBusy({ framework })
    // More files and more bytes than one batch holds, among them an empty one and the largest.
    const files = filesOf(100, (index) => randomBytes([0, 64 * KiB, index][index % 3]))
    expect(await server.persist(files)).toEqual({ outcomes: Array(100).fill('stored'), onPool: 0 })
    const sent = Object.entries(files).map(([name, bytes]) => [name, bytes.toString('latin1')])
    expect(server.stored()).toEqual(Object.fromEntries(sent))
    fs.writeFileSync(server.gate, '')
    expect(fs.statSync(join(server.target, 'n1')).mode).toBe(fs.statSync(server.gate).mode)
  })

  it('meet the same outcomes as on a quiet server', async () => {
    for (const server of [await start({ framework }), await startBusy({ framework })]) {
      await server.persist({ taken: 'old', replaced: 'old' })
      const files = { taken: 'new', 'new/deep/a': 'a', 'taken/b': 'b', last: 'last' }
      expect((await server.persist(files)).outcomes).toEqual([
        'storage.failed EEXIST',
        'stored',
        'storage.failed ENOTDIR',
        'stored',
      ])
      const { outcomes } = await server.persist({ replaced: 'new', new: 'x' }, '/?overwrite')
      expect(outcomes).toEqual(['stored', 'storage.failed EISDIR'])
      const left = { taken: 'old', replaced: 'new', 'new/deep/a': 'a', last: 'last' }
      expect(server.stored()).toEqual(left)
    }
  })

  it("are stored where the thread's script is missing, as in a bundle or this source", async () => {
    const target = newFolder()
    let count = 0
    const server = await serve(lib.multipart(), async ({ request }) => {
      await Promise.all(request.files.f.map((each) => each.persist(join(target, `${count++}`))))
      return count
    })
    const form = formOf(...Array(100).fill(file('f', 'a.bin', 'a')))
    while (count < 1100) expect((await send(server, form)).status).toBe(200)
    expect(fs.readdirSync(target)).toHaveLength(1100)
  })
})

describe('the thread', () => {
  it('starts at 1,000 files in a minute, and ends after a minute with fewer', async () => {
    const server = await start()
    await server.loadHundreds(9)
    server.tick(MINUTE)
    await server.loadHundreds(9)
    expect(await server.report()).toMatchObject({ started: 0 })
    await server.loadHundreds(1)
    await server.awaitThread()
    server.tick(MINUTE)
    expect(await server.persist({ a: 'a' })).toEqual({ outcomes: ['stored'], onPool: 0 })
    server.tick(MINUTE)
    await eventually(async () => expect(await server.report()).toMatchObject({ running: 0 }))
    expect(await server.persist({ b: 'b' })).toEqual({ outcomes: ['stored'], onPool: 1 })
    await server.loadHundreds(10)
    await server.awaitThread()
    expect(await server.report()).toMatchObject({ started: 2, running: 1 })
  })

  it('makes missing folders itself', async () => {
    const server = await startBusy()
    expect(await server.persist({ 'a/b/c': 'c' })).toEqual({ outcomes: ['stored'], onPool: 0 })
    expect(server.stored()).toEqual({ 'a/b/c': 'c' })
  })

  it('rests after a batch that mostly failed', async () => {
    const server = await startBusy()
    await server.persist({ taken: 'old' })
    expect((await server.persist({ taken: 'new' })).outcomes).toEqual(['storage.failed EEXIST'])
    expect(await server.persist({ a: 'a' })).toEqual({ outcomes: ['stored'], onPool: 1 })
    server.tick(500)
    expect(await server.persist({ b: 'b' })).toEqual({ outcomes: ['stored'], onPool: 0 })
  })

  it('does not keep the process alive', async () => {
    const server = await startBusy()
    server.child.disconnect()
    expect(await server.exited).toEqual([0, null])
  })

  it('holds up no other file while it is stuck, and is used again later', async () => {
    const server = await startBusy()
    const parts = ['before', 'stuck', 'after'].map((name) => file(name, 'a.bin', name))
    const held = send(server, formOf(...parts))
    await eventually(() => expect(fs.existsSync(`${server.gate}.reached`)).toBe(true))
    const queued = send(server, formOf(file('queued', 'a.bin', 'queued')))
    server.tick(20)
    expect((await queued).body).toEqual(['stored'])
    await eventually(() => expect(server.stored()).toMatchObject({ after: 'after' }))
    expect(await server.persist({ later: 'later' })).toEqual({ outcomes: ['stored'], onPool: 1 })

    fs.writeFileSync(server.gate, '')
    expect((await held).body).toEqual(['stored', 'stored', 'stored'])
    const names = ['before', 'stuck', 'after', 'queued', 'later']
    expect(server.stored()).toEqual(Object.fromEntries(names.map((name) => [name, name])))
    server.tick(500)
    await server.awaitThread()
  })

  it('loses no file and leaves none behind if it dies, and is replaced a minute later', async () => {
    const server = await startBusy()
    const files = { before: '1', fatal: '2', after: '3' }
    expect(await server.persist(files)).toEqual({ outcomes: Array(3).fill('stored'), onPool: 2 })
    expect(await server.persist({ later: '4' })).toEqual({ outcomes: ['stored'], onPool: 1 })
    expect(server.stored()).toEqual({ ...files, later: '4' })
    server.tick(MINUTE)
    await server.loadHundreds(10)
    await server.awaitThread()
  })

  it('is done without if it cannot be loaded', async () => {
    const server = await start({ script: 'no-such-module' })
    await server.loadHundreds(10)
    await eventually(async () => expect(await server.report()).toMatchObject({ running: 0 }))
    expect(await server.persist({ a: 'a' })).toEqual({ outcomes: ['stored'], onPool: 1 })
    expect(await server.report()).toMatchObject({ started: 1 })
  })

  it("runs none of the app's preloaded modules", async () => {
    const preload = join(newFolder(), 'preload.js')
    fs.writeFileSync(preload, "require('fs').appendFileSync(__filename + '.log', 'ran ')")
    await startBusy({}, () => ['env', `NODE_OPTIONS=--require ${preload}`])
    expect(fs.readFileSync(`${preload}.log`, 'utf8')).toBe('ran ')
  })

  it('is not started under the permission model', async () => {
    const isStable = process.allowedNodeEnvironmentFlags.has('--permission')
    const allowed = ['fs-read=*', 'fs-write=*', 'worker'].map((what) => `--allow-${what}`)
    if (process.allowedNodeEnvironmentFlags.has('--allow-net')) allowed.push('--allow-net')
    const flags = [isStable ? '--permission' : '--experimental-permission', ...allowed]
    const server = await start({}, () => ['env', `NODE_OPTIONS=--no-warnings ${flags.join(' ')}`])
    await server.loadHundreds(11)
    expect(await server.report()).toMatchObject({ started: 0 })
    expect(fs.readdirSync(join(server.target, 'load'))).toHaveLength(100)
  })

  onLinux('with a limit on addresses', () => {
    it('is not started', async () => {
      const server = await start({}, () => ['sh', '-c', 'ulimit -v 100000000 && exec "$@"', 'sh'])
      await server.loadHundreds(11)
      expect(await server.report()).toMatchObject({ started: 0 })
    })
  })

  withSmallDisk('on a full disk', () => {
    it('stores whole files until the error', async () => {
      const server = await startBusy({}, wrappers.smallDisk)
      const { outcomes } = await server.persist(filesOf(20, () => Buffer.alloc(60 * KiB)))
      expect(outcomes).toEqual([
        ...Array(17).fill('stored'),
        ...Array(3).fill('storage.failed ENOSPC'),
      ])
      const seenByServer = `/proc/${server.child.pid}/root${server.target}`
      const names = fs.readdirSync(seenByServer).filter((name) => name !== 'load')
      const sizes = names.map((name) => fs.statSync(join(seenByServer, name)).size)
      expect(sizes).toEqual(Array(17).fill(60 * KiB))
    })
  })
})
