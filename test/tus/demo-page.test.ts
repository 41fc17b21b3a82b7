import { randomBytes } from 'node:crypto'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import http from 'node:http'
import net from 'node:net'
import { join } from 'node:path'
import { createApp } from '../../packages/demo/src/app'
import { describeWithChromium, launchChromium } from '../support/browser'
import { eventually } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { listen } from '../support/frameworks'
import { MiB, sha256 } from './support/tus'

const content = randomBytes(16 * MiB)

/** A network between the browser and `port`, which carries `allowed` bytes and then stalls. */
async function networkTo(port) {
  const sockets = new Set()
  const network = { carried: 0, allowed: Number.POSITIVE_INFINITY }
  const relay = net.createServer((near) => {
    const far = net.connect(port, '127.0.0.1')
    sockets.add(near)
    near.on('data', (chunk) => {
      network.carried += chunk.length
      far.write(chunk)
      if (network.carried > network.allowed) near.pause()
    })
    far.pipe(near)
    near.on('error', () => {}).on('close', () => far.end())
    far.on('error', () => near.destroy())
  })
  await new Promise((resolve) => relay.listen(0, '127.0.0.1', resolve))
  const cut = () => {
    for (const socket of sockets) socket.destroy()
  }
  const url = `http://127.0.0.1:${relay.address().port}`
  return Object.assign(network, { url, cut, close: () => cut(relay.close()) })
}

describeWithChromium('the resumable demo page', () => {
  let browser
  let network

  beforeAll(async () => {
    browser = await launchChromium()
  }, 120_000)
  afterAll(() => browser.close())
  afterEach(() => network.close())

  it('pauses, survives a cut halfway, and keeps the upload over an invalid form', async () => {
    const [uploadDir, waitingDir, source] = [newFolder(), newFolder(), join(newFolder(), 'a.bin')]
    writeFileSync(source, content)
    const { port } = await listen(http.createServer(createApp(uploadDir, waitingDir)))
    network = await networkTo(port)
    const page = await browser.newPage()
    const offsets = []
    page.on('request', (request) => {
      if (request.method() === 'PATCH') offsets.push(request.headers()['upload-offset'])
    })
    const click = (name) => page.getByRole('button', { name }).click()
    const shown = (text) => page.getByText(text).waitFor()
    const stalled = () => eventually(() => expect(network.carried).toBeGreaterThan(network.allowed))
    await page.goto(`${network.url}/resumable`)

    network.allowed = content.length / 4
    await page.getByLabel('File').setInputFiles(source)
    await stalled()
    await shown(/Uploading: [1-9]\d?%/)
    await click('Pause')
    await shown('Paused.')

    network.allowed = content.length / 2
    await click('Resume')
    await stalled()
    network.allowed = Number.POSITIVE_INFINITY
    network.cut()
    await shown('Uploaded.')
    expect(await page.getByRole('progressbar').evaluate(({ value }) => value)).toBe(1)

    await click('Save')
    await shown('Too small')
    await page.getByLabel('Title').fill('Holiday')
    await click('Save')
    await shown(sha256(content))
    const saved = readdirSync(uploadDir).map((name) => sha256(readFileSync(join(uploadDir, name))))
    expect(saved).toEqual([sha256(content)])
    expect(offsets.map((offset) => Math.round((4 * offset) / content.length))).toEqual([0, 1, 2])
    await expectEmptied(waitingDir)
  }, 120_000)
})
