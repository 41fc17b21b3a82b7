import http from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'

/**
 * Starts a request whose body the test writes itself, through `request`. With no `Content-Length`
 * it is chunked. `response` gives `{ status, headers, text, body }`, with JSON parsed into `body`.
 */
export function begin(server, { method = 'POST', path = '/', type, headers, agent = false } = {}) {
  const all = { ...(type && { 'Content-Type': type }), ...headers }
  const request = http.request(server.url + path, { method, headers: all, agent })
  const response = new Promise((resolve, reject) => {
    request.on('error', reject).on('response', (res) => {
      const chunks = []
      res.on('data', (chunk) => chunks.push(chunk)).on('error', reject)
      res.on('end', () => {
        const text = Buffer.concat(chunks).toString()
        const body = /json/.test(res.headers['content-type']) ? JSON.parse(text) : undefined
        resolve({ status: res.statusCode, headers: res.headers, text, body })
      })
    })
  })
  // A test that hangs up never looks at the response.
  response.catch(() => {})
  return { request, response }
}

/** Sends `body` with its length or `chunked`. A list of chunks goes as separate packets. */
export async function send(server, { body = '', chunked = false, headers, ...options } = {}) {
  const chunks = [body].flat().map((chunk) => Buffer.from(chunk))
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0)
  const framing = chunked ? { 'Transfer-Encoding': 'chunked' } : { 'Content-Length': length }
  const { request, response } = begin(server, { ...options, headers: { ...framing, ...headers } })
  for (const [index, chunk] of chunks.entries()) {
    if (index > 0) await sleep(3)
    request.write(chunk)
  }
  request.end()
  return response
}

/** Retries an assertion until it holds, for what happens just after a response. */
export async function eventually(assertion, patience = 10_000) {
  const deadline = Date.now() + patience
  for (;;) {
    try {
      return await assertion()
    } catch (error) {
      if (Date.now() > deadline) throw error
      await sleep(10)
    }
  }
}
