import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Setup, Spent } from './server'
import { type Body, onTheWire } from './shape'

const HEAP_MIB = 256

export interface Cost extends Spent {
  status: number
  /** The length of the answer's body. */
  answered: number
}

export function toRequest(body: Body): Buffer {
  const content = onTheWire(body)
  const lines = [
    `POST /${body.query ? `?${body.query}` : ''} HTTP/1.1`,
    'Host: localhost',
    'Connection: close',
    `Content-Type: ${body.type}`,
    body.chunkSize ? 'Transfer-Encoding: chunked' : `Content-Length: ${content.length}`,
    ...(body.brotli ? ['Content-Encoding: br'] : []),
  ]
  return Buffer.concat([Buffer.from(`${lines.join('\r\n')}\r\n\r\n`), content])
}

async function send(port: number, request: Buffer): Promise<Omit<Cost, keyof Spent>> {
  const socket = connect(port, '127.0.0.1').setEncoding('latin1')
  let answer = ''
  socket.on('data', (text) => {
    answer += text
  })
  // A server that has refused the body may hang up on the rest of it.
  socket.on('error', () => {}).write(request)
  await new Promise((resolve) => socket.on('close', resolve))
  const answered = answer.length - answer.indexOf('\r\n\r\n') - 4
  return { status: Number(answer.split(' ', 2)[1]), answered }
}

/** Sends one request to a fresh server, whose heap grows with the scale. Nothing if it dies. */
export async function measure(setup: Setup, request: Buffer): Promise<Cost | undefined> {
  const tempDir = await mkdtemp(join(tmpdir(), 'bodycap-cost-'))
  const server = fork(join(__dirname, 'server.js'), [JSON.stringify({ ...setup, tempDir })], {
    execArgv: [`--max-old-space-size=${HEAP_MIB * setup.scale}`],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  })
  const exited = new Promise<[]>((resolve) => server.on('exit', () => resolve([])))
  const reply = () => Promise.race([once(server, 'message'), exited])
  try {
    const [port] = await reply()
    if (!port) throw new Error(`The server for ${setup.id} did not start`)
    const answer = await send(port, request)
    server.send('spent', () => {})
    const [spent] = await reply()
    return spent && { ...spent, ...answer }
  } finally {
    server.kill()
    await exited
    await rm(tempDir, { recursive: true })
  }
}
