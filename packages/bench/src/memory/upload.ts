import { fork } from 'node:child_process'
import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import http from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import type { Outcome } from './server'

export interface Upload {
  /** A file or a text field of a multipart form, or a bare body for `toBuffer()`. */
  route: 'file' | 'field' | 'buffer'
  size: number
  /** Send each byte as an HTTP chunk of its own. */
  byteByByte?: boolean
}

export interface Measurement extends Outcome {
  /** Whether the size and the hashes are those of what was sent. */
  isIntact: boolean
}

const BLOCK = 64 * 1024

/** Text in which no two blocks are alike, so that the hash shows one that is out of place. */
function* content(size: number): Generator<Buffer> {
  const pattern = Buffer.from(randomBytes(BLOCK / 2).toString('hex'))
  for (let offset = 0; offset < size; offset += BLOCK) {
    const block = Buffer.from(pattern.subarray(0, size - offset))
    block.write(String(offset))
    yield block
  }
}

function* inForm(route: Upload['route'], blocks: Iterable<Buffer>): Generator<Buffer> {
  const filename = route === 'file' ? '; filename="content.bin"' : ''
  yield Buffer.from(`--B\r\nContent-Disposition: form-data; name="content"${filename}\r\n\r\n`)
  yield* blocks
  yield Buffer.from('\r\n--B--\r\n')
}

/** Framed here, as a write for each byte would measure the client. */
function* oneByteChunks(blocks: Iterable<Buffer>): Generator<Buffer> {
  const frame = '1\r\n_\r\n'
  for (const block of blocks) {
    const framed = Buffer.alloc(block.length * frame.length, frame)
    for (const [index, byte] of block.entries()) framed[index * frame.length + 3] = byte
    yield framed
  }
  yield Buffer.from('0\r\n\r\n')
}

async function send(port: number, { route, size, byteByByte }: Upload): Promise<Measurement> {
  const sent = createHash('sha256')
  function* hashed() {
    for (const block of content(size)) {
      sent.update(block)
      yield block
    }
  }
  const body = route === 'buffer' ? hashed() : inForm(route, hashed())
  const headers = { 'Content-Type': 'multipart/form-data; boundary=B' }
  const request = http.request(`http://127.0.0.1:${port}/${route}`, { method: 'POST', headers })
  const answered = once(request, 'response')
  if (byteByByte) {
    request.flushHeaders()
    const [socket] = await once(request, 'socket')
    await once(socket, 'connect')
    for (const framed of oneByteChunks(body)) if (!socket.write(framed)) await once(socket, 'drain')
  } else {
    await pipeline(body, request)
  }
  const [response] = (await answered) as [http.IncomingMessage]
  const outcome = (await json(response)) as Outcome
  request.destroy()
  if (response.statusCode !== 200) throw new Error(`Refused: ${JSON.stringify(outcome)}`)
  const hash = sent.digest('hex')
  const streamed = route === 'file' ? response.headers['streamed-hash'] : hash
  const isIntact = outcome.size === size && outcome.hash === hash && streamed === hash
  return { ...outcome, isIntact }
}

/** Sends one upload to a fresh server process. */
export async function measure(upload: Upload): Promise<Measurement> {
  const tempDir = await mkdtemp(join(tmpdir(), 'bodycap-memory-'))
  const server = fork(join(__dirname, 'server.js'), [tempDir])
  const exited = once(server, 'exit')
  try {
    const [port] = await once(server, 'message')
    return await send(port, upload)
  } finally {
    server.kill()
    await exited
    await rm(tempDir, { recursive: true })
  }
}
