// `stored-1` is a `dir` in the first stored format. Every release must open it: never change it.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { eventually } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { frameworks } from '../support/frameworks'
import { filesIn, serveUploads, sha256, uploadWithClient } from './support/tus'

const FINISHED = '/uploads/01a2a45147f06b2104d211781da7dfc1c65f6f877a46'
const BEGUN = '/uploads/01a2a45148a7721ddecbf56808ecb3cb1920471fd08b'
const DEFERRED = '/uploads/01a2a4514960f6ddf9fd6721fb89d00406cf12f51bb2'
const ADA = `tus1-${sha256('ada').slice(0, 32)}`
const CENTURY = 100 * 365 * 86_400_000
const content = Buffer.from('Hello, world')

function storedCopy() {
  const dir = newFolder()
  cpSync(join(__dirname, 'stored-1'), dir, { recursive: true })
  return dir
}

describe.each(frameworks)('$name', (framework) => {
  it('opens the first stored format', async () => {
    const server = await serveUploads(framework, { dir: storedCopy(), expires: CENTURY })
    const { ada, bob, dir } = server
    const whole = { type: 'text/plain', sha256: sha256(content) }
    expect((await bob.take(FINISHED)).status).toBe(404)
    expect((await ada.take(FINISHED)).body).toMatchObject({ name: 'Zoë.txt', ...whole })

    expect(await ada.offset(BEGUN)).toBe(5)
    await uploadWithClient(server, content, { uploadUrl: server.url + BEGUN })
    expect((await ada.take(BEGUN)).body).toMatchObject({ name: 'begun.txt', ...whole })

    await bob.patch(DEFERRED, 5, content.subarray(5), { 'Upload-Length': content.length })
    expect((await bob.take(DEFERRED)).body.sha256).toBe(whole.sha256)
    await expectEmptied(dir)
  })
})

it('writes what the docs describe', async () => {
  const { ada, dir } = await serveUploads(frameworks[0])
  const id = (await ada.upload(content, { filename: 'a.txt' })).split('/').at(-1)
  const path = join(ADA, id)
  expect(filesIn(dir).sort()).toEqual([path, `${path}.json`])
  expect(readFileSync(join(dir, path))).toEqual(content)
  const record = JSON.parse(readFileSync(join(dir, `${path}.json`), 'utf8'))
  const creation_date = expect.any(String)
  expect(record).toEqual({ size: 12, metadata: { filename: 'a.txt' }, creation_date })
  expect(Number.parseInt(id.slice(0, 12), 16)).toBeCloseTo(Date.parse(record.creation_date), -5)
})

it('expires what a killed process left half made, and nothing that is not its own', async () => {
  const dir = storedCopy()
  const others = ['notes.txt', join(ADA, 'notes.txt')]
  const halves = [`${'0'.repeat(43)}1`, `${'0'.repeat(43)}2.json`, `${'0'.repeat(43)}3.json.next`]
  for (const name of [...others, ...halves.map((half) => join(ADA, half))]) {
    writeFileSync(join(dir, name), '')
  }
  const { now } = Date
  jest.spyOn(Date, 'now').mockImplementation(() => now() + CENTURY)
  await serveUploads(frameworks[0], { dir })
  await eventually(() => expect(filesIn(dir).sort()).toEqual(others)).finally(jest.restoreAllMocks)
})
