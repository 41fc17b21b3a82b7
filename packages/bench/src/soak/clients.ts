// Each kind of client sends one request, and throws unless it is treated as it should be.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import http from 'node:http'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Body, bodyOf, sharedBodies } from './bodies'
import { DRIP_EVERY_MS, LIMIT } from './settings'

export type Client = (port: number, id: number) => Promise<void>

/** Good and oversized requests share connections, so a bad discard would break a good request. */
export const keptAlive = new http.Agent({ keepAlive: true, timeout: 2000 })

const unfinishedBody = sharedBodies(200_000)
const oversizedBody = sharedBodies(2 * LIMIT)

function begin(port: number, id: number, { headers, bytes }: Body, agent: http.Agent | false) {
  const framing = id % 5 < 2 ? {} : { 'Content-Length': bytes.length }
  const options = { host: '127.0.0.1', port, method: 'POST', agent }
  const request = http.request({ ...options, headers: { ...headers, ...framing } })
  // An error before the answer fails `answerTo`. One after it is the server closing the connection.
  return request.on('error', () => {})
}

async function answerTo(request: http.ClientRequest) {
  const [response] = (await once(request, 'response')) as [http.IncomingMessage]
  return { status: response.statusCode, body: await text(response) }
}

function sendWhole(port: number, id: number, body: Body) {
  const request = begin(port, id, body, keptAlive)
  request.write(body.bytes)
  return answerTo(request.end())
}

/** Sends enough for a file to have reached the disk, and gives the rest. */
async function sendHalf(port: number, id: number) {
  const body = unfinishedBody(id)
  const request = begin(port, id, body, false)
  const answer = answerTo(request)
  answer.catch(() => {})
  await new Promise((written) => request.write(body.bytes.subarray(0, 100_000), written))
  return { request, answer, rest: body.bytes.subarray(100_000) }
}

async function expectTimeout(answer: ReturnType<typeof answerTo>, limitName: string) {
  const { status, body } = await answer
  assert.equal(status, 408)
  assert.equal(JSON.parse(body).limitName, limitName)
}

export const good: Client = async (port, id) => {
  const body = bodyOf(id, 1 + ((id * 7919) % (id % 4 < 2 ? 2000 : 200_000)))
  assert.deepEqual(await sendWhole(port, id, body), { status: 200, body: body.digest })
}

export const oversized: Client = async (port, id) => {
  assert.equal((await sendWhole(port, id, oversizedBody(id))).status, 413)
}

/** Hangs up in mid-body or just after its last byte, by a close or by a reset. */
export const aborted: Client = async (port, id) => {
  const { request, rest } = await sendHalf(port, id)
  if (id % 11 < 3) request.end(rest)
  await sleep(id % 13)
  if (id % 17 < 8 && request.socket?.writable) request.socket.resetAndDestroy()
  request.destroy()
}

export const stalled: Client = async (port, id) => {
  const { request, answer } = await sendHalf(port, id)
  await expectTimeout(answer, 'idle').finally(() => request.destroy())
}

export const trickling: Client = async (port, id) => {
  const { request, answer, rest } = await sendHalf(port, id)
  let sent = 0
  const drip = setInterval(() => request.write(rest.subarray(sent, ++sent)), DRIP_EVERY_MS)
  await expectTimeout(answer, 'minRate').finally(() => {
    clearInterval(drip)
    request.destroy()
  })
}
