import { randomBytes } from 'node:crypto'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import http from 'node:http'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { resumable } from 'bodycap/tus'
import express from 'express'
import { startChild } from '../robustness/support/child'
import { eventually, send } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { pdf } from '../support/forms'
import { frameworks, listen, muteConsoleErrors } from '../support/frameworks'
import {
  clientOf,
  KiB,
  MiB,
  serveUploads,
  sha256,
  storedOf,
  uploadsFor,
  uploadWithClient,
} from './support/tus'

muteConsoleErrors()

const content = Buffer.concat([pdf(), randomBytes(300 * KiB)])

describe.each(frameworks)('$name', (framework) => {
  it.each([
    ['in one request', {}],
    ['in chunks', { chunkSize: 100 * KiB }],
    ['with its creation', { uploadDataDuringCreation: true, chunkSize: 100 * KiB }],
    ['with a deferred length', { uploadLengthDeferred: true, chunkSize: 100 * KiB }],
    ['without PATCH', { overridePatchMethod: true }],
  ])('takes a file that tus-js-client sends %s', async (_, options) => {
    const server = await serveUploads(framework)
    const metadata = { filename: '../Zoë.pdf', filetype: 'image/png' }
    const url = await uploadWithClient(server, content, { metadata, ...options })
    expect((await server.ada.take(url)).body).toMatchObject({
      name: 'Zoë.pdf',
      rawName: '../Zoë.pdf',
      type: 'application/pdf',
      declaredType: 'image/png',
      size: content.length,
      sha256: sha256(content),
    })
    await expectEmptied(server.dir)
  })

  it('takes an empty file', async () => {
    const server = await serveUploads(framework)
    const url = await uploadWithClient(server, Buffer.alloc(0))
    expect((await server.ada.take(url)).body).toMatchObject({ size: 0, sha256: sha256('') })
  })

  it.each([
    ['is closed', (request) => request.destroy()],
    ['only falls silent', () => {}],
  ])('keeps what came before a connection %s, and resumes', async (_, cut) => {
    const server = await serveUploads(framework)
    const url = await server.ada.create(content.length)
    const { request } = server.ada.begin(url, 0, content.length)
    request.write(content.subarray(0, 1000))
    await eventually(() => expect(storedOf(server.dir, url)).toBe(1000))
    cut(request)
    expect(await server.ada.offset(url)).toBe(1000)
    await uploadWithClient(server, content, { uploadUrl: server.url + url })
    expect((await server.ada.take(url)).body.sha256).toBe(sha256(content))
  })

  it('lets one of several requests write at an offset', async () => {
    const { ada } = await serveUploads(framework)
    const url = await ada.create(4)
    const bodies = ['aaaa', 'bbbb', 'cccc']
    const answers = await Promise.all(bodies.map((body) => ada.patch(url, 0, body)))
    const statuses = answers.map(({ status }) => status)
    expect(statuses.toSorted()).toEqual([204, 409, 409])
    expect((await ada.take(url)).body.sha256).toBe(sha256(bodies[statuses.indexOf(204)]))
  })

  it('is a 404 to another owner, as an unknown upload is', async () => {
    const { ada, bob } = await serveUploads(framework)
    const [whole, begun] = [await ada.upload(content), await ada.create(9)]
    for (const url of [whole, begun, '/uploads/..%2F..%2Fetc', `${whole}.json`, `${whole}/x`]) {
      const answers = [
        await bob.head(url),
        await bob.patch(url, 0, 'x'),
        await bob.ask('DELETE', url),
        await bob.ask('GET', url),
        await bob.take(url),
      ]
      expect(answers.map(({ status }) => status)).toEqual([404, 404, 404, 404, 404])
    }
    expect([await ada.offset(whole), await ada.offset(begun)]).toEqual([content.length, 0])
  })

  it('serves no download, and removes an upload on DELETE', async () => {
    const { ada, dir } = await serveUploads(framework)
    const url = await ada.upload(content)
    expect((await ada.ask('GET', url)).status).toBe(404)
    expect((await ada.ask('POST', url, { 'Upload-Length': 1 })).status).toBe(404)
    expect((await ada.ask('DELETE', url)).status).toBe(204)
    expect((await ada.head(url)).status).toBe(404)
    expect(readdirSync(dir)).toEqual([])
  })

  it('announces its limit without asking for an owner, and allows no origin', async () => {
    const server = await serveUploads(framework, { limit: '1MiB' })
    const asked = { method: 'OPTIONS', path: '/uploads', headers: { Origin: 'https://a.example' } }
    const { status, headers } = await send(server, asked)
    expect(status).toBe(204)
    expect(headers).toMatchObject({ 'tus-version': '1.0.0', 'tus-max-size': String(MiB) })
    expect(headers).not.toHaveProperty('access-control-allow-origin')
  })

  it('leaves other requests to the app', async () => {
    const server = await serveUploads(framework)
    for (const path of ['/uploads', '/uploads/photo.png', '/uploads-old']) {
      expect((await send(server, { method: 'GET', path })).body).toBe('the app')
    }
    expect((await server.ada.ask('POST', '/uploads-old')).body).toBe('the app')
    expect((await server.ada.ask('TRACE', '/uploads')).body).toBe('the app')
  })

  it('takes no line break for a declared type', async () => {
    const { ada } = await serveUploads(framework)
    const { body } = await ada.take(await ada.upload(content, { filetype: 'a/b\r\nX-Injected: 1' }))
    expect([body.type, body.declaredType]).toEqual(['application/pdf', undefined])
  })

  it('says so if a reader before it has taken the body', async () => {
    const before = [framework.lib.raw({ type: '*/*' })]
    const { ada, errors } = await serveUploads(framework, {}, undefined, before)
    const url = await ada.create(1)
    expect((await ada.patch(url, 0, 'x')).status).toBe(500)
    expect(errors).toMatchObject([{ type: 'stream.not.readable' }])
    expect(await ada.offset(url)).toBe(0)
  })

  it('believes no forwarded host', async () => {
    const { ada } = await serveUploads(framework)
    const forwarded = { 'X-Forwarded-Host': 'a.example', 'X-Forwarded-Proto': 'https, http' }
    expect((await ada.post(1, {}, forwarded)).headers.location).toMatch(/^\/uploads\/\w+$/)
  })

  it('refuses a Content-Encoding, and keeps the upload', async () => {
    const { ada } = await serveUploads(framework)
    const url = await ada.create(100)
    const { body } = await ada.patch(url, 0, gzipSync('a'), { 'Content-Encoding': 'gzip' })
    expect(body).toMatchObject({ status: 415, detail: expect.stringContaining('gzip') })
    expect(await ada.offset(url)).toBe(0)
  })

  it.each([
    ['throws', () => Promise.reject(Object.assign(new Error('Who?'), { status: 401 })), 401],
    ['gives nothing', () => undefined, 500],
    ['gives an empty string', () => '', 500],
  ])('stores nothing if owner %s', async (_, owner, status) => {
    const { ada, dir } = await serveUploads(framework, { owner })
    expect((await ada.post(1)).status).toBe(status)
    expect(readdirSync(dir)).toEqual([])
  })

  it('reports a failing disk to the app, and no path to the client', async () => {
    const { ada, dir, errors } = await serveUploads(framework)
    await ada.create(1)
    rmSync(dir, { recursive: true })
    writeFileSync(dir, '')
    const warned = jest.spyOn(process, 'emitWarning').mockImplementation(() => {})
    const { status, text } = await ada.post(1)
    expect(status).toBe(500)
    expect(text).not.toContain(dir)
    expect(errors).toMatchObject([{ type: 'storage.failed', cause: { code: 'ENOTDIR' } }])
    warned.mockRestore()
  })
})

it.each(['Express 5', 'Koa 3'])('%s resumes after a SIGKILL in mid-request', async (framework) => {
  const bytes = randomBytes(4 * MiB)
  const config = { framework, dir: newFolder(), persistTo: join(newFolder(), 'kept') }
  const start = () => startChild(config, [], '../../tus/support/child-server.js')
  const first = await start()
  const url = await clientOf(first).create(bytes.length)
  clientOf(first).begin(url, 0, bytes.length).request.write(bytes.subarray(0, -1))
  await eventually(() => expect(storedOf(config.dir, url)).toBeGreaterThan(0))
  await first.kill()

  const second = await start()
  expect(await clientOf(second).offset(url)).toBe(storedOf(config.dir, url))
  await uploadWithClient(second, bytes, { uploadUrl: second.url + url })
  expect((await clientOf(second).take(url)).status).toBe(200)
  expect(sha256(readFileSync(config.persistTo))).toBe(sha256(bytes))
})

it.each([
  ['/api/:team', '/uploads', '/api/red/uploads'],
  ['/uploads', '/', '/uploads'],
  ['/uploads', '/uploads', '/uploads'],
])('works mounted at %s with the path %s', async (mount, path, endpoint) => {
  const app = express().use(mount, uploadsFor({}, { path, dir: newFolder() }))
  const server = await listen(http.createServer(app))
  const url = await uploadWithClient(server, content, { endpoint: `${server.url + endpoint}/?a=1` })
  expect(url).toMatch(new RegExp(`^${server.url + endpoint}/\\w+$`))
})

it.each([
  [{ owner: undefined }, /needs an owner/],
  [{ path: undefined }, /needs a path/],
  [{ path: 'uploads' }, /'path' .* must be a path/],
  [{ dir: undefined }, /needs a dir/],
  [{ expires: '1d' }, /'expires' .* must be milliseconds/],
  [{ limit: 'big' }, /resumable\(\{ limit \}\)/],
  [{ datastore: {} }, /a tus store that has read\(\)/],
  [{ maxSize: 1 }, /has no option 'maxSize'/],
  [{ dir: join(__filename, 'uploads') }, /ENOTDIR/],
])('refuses the options %j', (options, message) => {
  const valid = { path: '/uploads', dir: newFolder(), owner: () => 'ada' }
  expect(() => resumable({ ...valid, ...options })).toThrow(message)
})
