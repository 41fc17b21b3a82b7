import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { eventually, send } from '../support/client'
import { newFolder } from '../support/folders'
import { describeWhere } from '../support/tools'
import { canWrap, startChild, wrappers } from './support/child'
import { formWith, KiB, startUpload } from './support/raw'

/** Starts a server, and leaves it in the middle of an upload of two files. */
async function busyServer(tempDir, wrapper) {
  const earlier = readdirSync(tempDir)
  const server = await startChild({ tempDir }, wrapper)
  const client = startUpload(server)
  const added = () => readdirSync(tempDir).filter((name) => !earlier.includes(name))
  await eventually(() => expect(added()).toHaveLength(2))
  return { ...server, client, files: added() }
}

const expectFiles = (folder, files) =>
  eventually(() => expect(readdirSync(folder).sort()).toEqual([...files].sort()))

it("sweeps a killed process's files, and no others", async () => {
  const tempDir = newFolder()
  const strangers = ['bodycap-notes.txt', 'report.pdf']
  for (const name of strangers) writeFileSync(join(tempDir, name), '')
  const live = await busyServer(tempDir)
  await (await busyServer(tempDir)).kill()
  expect(readdirSync(tempDir)).toHaveLength(6)

  await send(await startChild({ tempDir }), formWith('abc'))
  await expectFiles(tempDir, [...strangers, ...live.files])
  await live.client.finish().expect(200)
})

it.each([1, 100 * KiB])('spares %d bytes persisted under their temp name', async (size) => {
  const [tempDir, target] = [newFolder(), newFolder()]
  const first = await startChild({ tempDir, persistIn: target })
  await send(first, formWith(Buffer.alloc(size, 1)))
  const [name] = readdirSync(target)
  await expectFiles(tempDir, [])
  await first.kill()
  // What that process would have left there, had it been killed while it persisted.
  writeFileSync(join(target, `.${name.replace(/-\w+$/, '')}.part`), '')

  await send(await startChild({ tempDir, persistTo: join(target, 'small') }), formWith('abc'))
  await expectFiles(target, [name, 'small'])
})

describeWhere(canWrap(wrappers.container()), 'a PID namespace')('with containers', () => {
  it('spares live processes that it cannot see, also one with its own process ID', async () => {
    const tempDir = newFolder()
    const onHost = await busyServer(tempDir)
    const first = await busyServer(tempDir, wrappers.container())
    const second = await busyServer(tempDir, wrappers.container())
    await send(await startChild({ tempDir }), formWith('abc'))

    const pidOf = ({ files }) => files[0].split('-')[2]
    expect(pidOf(first)).toBe(pidOf(second))
    await expectFiles(tempDir, [...onHost.files, ...first.files, ...second.files])
    for (const { client } of [onHost, first, second]) await client.finish().expect(200)
  })
})
