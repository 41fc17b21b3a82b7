import { createWriteStream, readdirSync, unlink, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { configure } from 'bodycap'
import multer from 'bodycap/multer'
import original from 'multer'
import { begin, eventually } from '../support/client'
import { expectEmptied, newFolder } from '../support/folders'
import { FORM_DATA, file, formOf } from '../support/forms'
import { outcomeOf, serve } from './support/servers'

const small = file('a', 'small', 'abc')
const large = file('b', 'large', Buffer.alloc(500_000))
const _removeFile = (_req, { path }, done) => unlink(path, done)

/** An engine in the usual style, which listens for no error on `file.stream`. */
const piping = (folder) => ({
  _handleFile(_req, { stream, originalname }, done) {
    const path = join(folder, originalname)
    const out = stream.pipe(createWriteStream(path))
    out.on('error', done).on('finish', () => done(null, { path, size: out.bytesWritten }))
  },
  _removeFile,
})

describe.each([
  ['diskStorage', (destination) => multer.diskStorage({ destination })],
  ["multer's own diskStorage", (destination) => original.diskStorage({ destination })],
  ['an engine that pipes', piping],
])('with %s', (_, engineFor) => {
  async function stalledUpload(settings, limits) {
    const folder = newFolder()
    const upload = multer({ storage: engineFor(folder), limits })
    const server = await serve([configure(settings), upload.any()])
    const client = begin(server, { type: FORM_DATA })
    client.request.write(formOf(small, large).body.subarray(0, 100_000))
    return { folder, server, ...client }
  }

  it('keeps the files of a request that succeeds', async () => {
    const folder = newFolder()
    const upload = multer({ storage: engineFor(folder) })
    const { req } = await outcomeOf(upload.any(), formOf(large, small))
    expect(req.files.map(({ size }) => size)).toEqual([500_000, 3])
    expect(readdirSync(folder)).toHaveLength(2)
  })

  it('leaves no file after a hang-up', async () => {
    const { folder, server, request } = await stalledUpload({})
    await eventually(() => expect(readdirSync(folder)).toHaveLength(2))
    request.destroy()
    await eventually(() => expect(server.seen).toHaveLength(1))
    expect(server.seen[0].error.message).toBe('Request aborted')
    await expectEmptied(folder)
  })

  it('leaves no file after a timeout', async () => {
    const { folder, response } = await stalledUpload({ timeouts: { idle: 100 } })
    expect((await response).status).toBe(408)
    await expectEmptied(folder)
  })

  it('refuses a large file before the rest has come, and leaves none', async () => {
    const { folder, server, response } = await stalledUpload({}, { fileSize: 90_000 })
    await response
    expect(server.seen[0].error).toMatchObject({ code: 'LIMIT_FILE_SIZE', storageErrors: [] })
    await expectEmptied(folder)
  })
})

it('does not count a slow filter or engine against the client', async () => {
  const storage = {
    async _handleFile(_req, { stream }, done) {
      await sleep(700)
      const { length } = await buffer(stream)
      setTimeout(done, 700, null, { size: length })
    },
  }
  const fileFilter = (_req, _file, done) => setTimeout(done, 700, null, true)
  const settings = configure({ timeouts: { idle: 600, total: 600 } })
  const upload = multer({ storage, fileFilter }).single('b')
  const { req, error } = await outcomeOf([settings, upload], formOf(large))
  expect([error, req.file.size]).toEqual([undefined, 500_000])
})

it('holds back the client while an engine is not reading', async () => {
  let stream
  const _handleFile = (_req, received) => ({ stream } = received)
  const server = await serve(multer({ storage: { _handleFile } }).any())
  begin(server, { type: FORM_DATA }).request.end(formOf(file('a', 'a', Buffer.alloc(4e6))).body)
  await eventually(() => expect(stream.readableLength).toBeGreaterThan(0))
  await sleep(100)
  expect(stream.readableLength).toBeLessThan(300_000)
})

it('gives an error, not an end, to an engine that listens for one', async () => {
  let content
  const _handleFile = (_req, { stream }, done) => {
    content = buffer(stream)
    content.catch(done)
  }
  const cutOff = { type: FORM_DATA, body: formOf(large).body.subarray(0, -20) }
  await outcomeOf(multer({ storage: { _handleFile } }).any(), cutOff)
  await expect(content).rejects.toThrow('Unexpected end of form')
})

it('reports the failure of an engine while the client is silent', async () => {
  const _handleFile = (_req, _file, done) => setTimeout(done, 20, new Error('full'))
  const server = await serve(multer({ storage: { _handleFile } }).any())
  const { request, response } = begin(server, { type: FORM_DATA })
  request.write(formOf(large).body.subarray(0, 500))
  await response
  expect(server.seen.map(({ error }) => error.message)).toEqual(['full'])
})

it('answers without an engine that is stuck, and removes what it stores later', async () => {
  const folder = newFolder()
  const path = join(folder, 'late')
  let finish
  const _handleFile = (_req, _file, done) => {
    finish = () => done(writeFileSync(path, 'x'), { path })
  }
  const upload = multer({ storage: { _handleFile, _removeFile } }).single('a')
  const { error } = await outcomeOf(upload, formOf(small, small))
  expect(error.code).toBe('LIMIT_UNEXPECTED_FILE')
  finish()
  await expectEmptied(folder)
})

it('removes the file of an engine that sets its path and never answers', async () => {
  const folder = newFolder()
  const _handleFile = (_req, begun) => {
    begun.path = join(folder, 'begun')
    writeFileSync(begun.path, 'x')
  }
  const upload = multer({ storage: { _handleFile, _removeFile } }).single('a')
  expect((await outcomeOf(upload, formOf(small, small))).status).toBe(500)
  await expectEmptied(folder)
})

it('lists the files that could not be removed', async () => {
  const storage = multer.memoryStorage()
  storage._removeFile = (_req, _file, done) => done(new Error('locked'))
  const { error } = await outcomeOf(multer({ storage }).single('a'), formOf(small, large))
  expect(error.storageErrors).toMatchObject([{ message: 'locked', field: 'a', file: { size: 3 } }])
})

it('goes on past an engine that answers without reading', async () => {
  const storage = { _handleFile: (_req, _file, done) => done(null, { size: 0 }) }
  const { req } = await outcomeOf(multer({ storage }).any(), formOf(large, small))
  expect(req.files.map(({ fieldname }) => fieldname)).toEqual(['b', 'a'])
})

describe.each([
  [
    'throws',
    () => {
      throw new Error('oops')
    },
  ],
  ['rejects', () => Promise.reject(new Error('oops'))],
])('fails the request, not the process, if the app %s', (_, faulty) => {
  it.each([
    ['fileFilter', () => ({ fileFilter: faulty })],
    ['_handleFile', () => ({ storage: { _handleFile: faulty } })],
    ['filename', () => ({ storage: multer.diskStorage({ filename: faulty }) })],
  ])('in %s', async (_where, options) => {
    const { error } = await outcomeOf(multer(options()).any(), formOf(large))
    expect(error.message).toBe('oops')
  })
})
