import http from 'node:http'
import https from 'node:https'
import { buffer } from 'node:stream/consumers'
import { s3 } from 'bodycap/s3'
import { endpoint, newClient, useBucket } from './server'

function operationOf({ method, url, headers }) {
  if (headers['x-amz-copy-source']) return 'copy'
  if (method === 'DELETE') return url.includes('uploadId=') ? 'abort' : 'delete'
  if (method === 'POST') return url.includes('uploadId=') ? 'complete' : 'create'
  return { PUT: 'part', HEAD: 'head' }[method]
}

/** Passes a request on to S3, and gives the answer without sending it back. */
async function forward(req, body) {
  const { expect: _, ...headers } = req.headers
  const { request } = endpoint.startsWith('https:') ? https : http
  const answer = await new Promise((resolve, reject) => {
    const options = { method: req.method, path: req.url, headers }
    request(endpoint, options, resolve).on('error', reject).end(body)
  })
  return { status: answer.statusCode, headers: answer.headers, body: await buffer(answer) }
}

/**
 * A bucket, and `store(options, clientSettings)`, whose calls reach it through a loopback proxy.
 * `on(operation, fault)` puts `fault({ pass, body, headers, nth })` in charge of those calls: it
 * gives the answer, or nothing to cut the connection. `calls(operation)` lists those received.
 */
export function useS3() {
  const bucket = useBucket()
  const faults = new Map()
  const received = []
  const clients = []
  const calls = (operation) => received.filter((call) => call.operation === operation)

  async function relay(req, res) {
    const operation = operationOf(req)
    const body = await buffer(req)
    const { headers } = req
    const call = { operation, headers, size: body.length, isAnswered: false }
    received.push(call)
    const pass = (bytes = body) => forward(req, bytes)
    const fault = faults.get(operation) ?? (() => pass())
    try {
      const answer = await fault({ pass, body, headers, nth: calls(operation).length })
      if (answer) res.writeHead(answer.status, answer.headers).end(answer.body)
      else res.destroy()
    } finally {
      // A reset is an answer too: S3 may hang up on a part for an upload that is gone.
      call.isAnswered = true
    }
  }

  const proxy = http.createServer((req, res) => relay(req, res).catch(() => res.destroy()))
  beforeAll(() => new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve)))
  beforeEach(() => {
    faults.clear()
    received.length = 0
  })
  afterAll(() => {
    for (const client of clients) client.destroy()
    proxy.closeAllConnections()
    proxy.close()
  })

  function store(options, clientSettings) {
    const client = newClient(clientSettings)
    clients.push(client)
    // Requests are diverted after they are signed, so that the proxy works before any endpoint.
    const detour = { protocol: 'http:', hostname: '127.0.0.1', port: proxy.address().port }
    client.middlewareStack.add(
      (next) => (args) => next({ ...args, request: Object.assign(args.request.clone(), detour) }),
      { step: 'deserialize', priority: 'low' },
    )
    return s3({ client, bucket: bucket.name, ...options })
  }

  const answered = (operation) => calls(operation).filter((call) => call.isAnswered).length
  const on = (operation, fault) => faults.set(operation, fault)
  return { bucket, store, on, calls, answered, received }
}

/** A fault that answers with one of S3's errors. */
export const refuse = (status, code) => () => ({
  status,
  headers: { 'Content-Type': 'application/xml' },
  body: `<Error><Code>${code}</Code><Message>From the test's proxy</Message></Error>`,
})

/** A fault that holds calls back until `open()`. */
export function gate() {
  let open
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return Object.assign(({ pass }) => opened.then(() => pass()), { open })
}
