import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { resumable } from 'bodycap/tus'
import { Upload } from 'tus-js-client'
import { begin, send } from '../../support/client'
import { newFolder } from '../../support/folders'
import { frameworks } from '../../support/frameworks'

/** For cases that are slow. */
export const newest = frameworks.filter(({ name }) => /Express 5|Koa 3/.test(name))

export const KiB = 1024
export const MiB = 1024 ** 2
export const BYTES = 'application/offset+octet-stream'
export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex')

export const filesIn = (dir) =>
  readdirSync(dir, { recursive: true }).filter((name) => statSync(join(dir, name)).isFile())

/** How many bytes of an upload are on disk. Unlike a HEAD, this disturbs no request. */
export function storedOf(dir, url) {
  const name = filesIn(dir).find((each) => each.endsWith(url.split('/').at(-1)))
  return name && statSync(join(dir, name)).size
}

/** The protocol, one request at a time, as `user`. */
export function clientOf(server, user = 'ada') {
  const common = { 'Tus-Resumable': '1.0.0', 'X-User': user }
  const ask = (method, path, headers?, rest?) =>
    send(server, { method, path, headers: { ...common, ...headers }, ...rest })
  const post = (size, metadata = {}, headers = {}, rest = {}) => {
    const pairs = Object.entries(metadata).map(
      ([key, value]) => `${key} ${Buffer.from(value).toString('base64')}`,
    )
    const length = size === undefined ? { 'Upload-Defer-Length': 1 } : { 'Upload-Length': size }
    const described = pairs.length > 0 && { 'Upload-Metadata': pairs.join(',') }
    return ask('POST', '/uploads', { ...length, ...described, ...headers }, rest)
  }
  const create = async (size?, metadata?) => {
    const { status, headers } = await post(size, metadata)
    expect(status).toBe(201)
    return headers.location
  }
  const patch = (url, offset, body, headers = {}, rest = {}) =>
    ask('PATCH', url, { 'Upload-Offset': offset, ...headers }, { type: BYTES, body, ...rest })
  return {
    ask,
    post,
    create,
    patch,
    head: (url) => ask('HEAD', url),
    offset: async (url) => Number((await ask('HEAD', url)).headers['upload-offset']),
    /** Starts a PATCH whose body the test writes. */
    begin: (path, offset, length) => {
      const headers = {
        ...common,
        'Upload-Offset': offset,
        'Content-Length': length,
        Connection: 'keep-alive',
      }
      return begin(server, { method: 'PATCH', path, type: BYTES, headers })
    },
    async upload(bytes, metadata?) {
      const url = await create(bytes.length, metadata)
      expect((await patch(url, 0, bytes)).status).toBe(204)
      return url
    },
    take: (url) => send(server, { path: '/take', headers: { 'X-User': user, 'X-Url': url } }),
  }
}

/** Sends `bytes` with tus-js-client, and gives the upload's URL. */
export function uploadWithClient(server, bytes, options = {}) {
  return new Promise((resolve, reject) => {
    const upload = new Upload(bytes, {
      endpoint: `${server.url}/uploads`,
      headers: { 'X-User': 'ada' },
      retryDelays: [],
      onSuccess: () => resolve(upload.url),
      onError: reject,
      ...options,
    })
    upload.start()
  })
}

/** Persists a file, and describes it and what was stored. */
export async function persisted(file) {
  const path = join(newFolder(), 'kept')
  await file.persist(path)
  return { ...file.toJSON(), sha256: sha256(readFileSync(path)) }
}

export function uploadsFor({ isKoa }, options) {
  const owner = (subject) => subject.headers['x-user']
  return (isKoa ? resumable.koa : resumable)({ path: '/uploads', owner, ...options })
}

/** Serves `resumable()`, and `/take`, which gives the upload in `X-Url` to `use`. */
export async function serveUploads(framework, options = {}, use = persisted, before = []) {
  const dir = options.datastore ? undefined : (options.dir ?? newFolder())
  const uploads = uploadsFor(framework, { dir, ...options })
  const server = await framework.serve([...before, uploads], async ({ subject, req }) =>
    req.url === '/take' ? use(await uploads.take(req.headers['x-url'], subject)) : 'the app',
  )
  return Object.assign(server, { dir, ada: clientOf(server), bob: clientOf(server, 'bob') })
}
