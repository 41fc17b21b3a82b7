import { fork } from 'node:child_process'
import { createHash, type Hash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import http from 'node:http'
import { join } from 'node:path'
import type { Readable } from 'node:stream'
import { json } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import type { S3 } from '@aws-sdk/client-s3'
import type { Outcome } from './server'

export interface Form {
  files: number
  /** Of each file: a multiple of 64 KiB. */
  size: number
}

export interface Measurement extends Outcome {
  seconds: number
  /** Whether the objects, read back in order, have the SHA-256 of what was sent. */
  isIntact: boolean
}

const BLOCK = 64 * 1024

function* formBody({ files, size }: Form, sent: Hash): Generator<Buffer | string> {
  for (let file = 0; file < files; file++) {
    yield `--B\r\nContent-Disposition: form-data; name="content"; filename="${file}.bin"\r\n\r\n`
    for (let offset = 0; offset < size; offset += BLOCK) {
      // Hex, so that it cannot hold the boundary.
      const block = Buffer.from(randomBytes(BLOCK / 2).toString('hex'))
      sent.update(block)
      yield block
    }
    yield '\r\n'
  }
  yield '--B--\r\n'
}

async function post(port: number, body: Iterable<Buffer | string>): Promise<Outcome> {
  const headers = { 'Content-Type': 'multipart/form-data; boundary=B' }
  const request = http.request(`http://127.0.0.1:${port}`, { method: 'POST', headers })
  const [[response]] = await Promise.all([once(request, 'response'), pipeline(body, request)])
  const answer = await json(response)
  if (response.statusCode !== 200) throw new Error(`Refused: ${JSON.stringify(answer)}`)
  return answer as Outcome
}

async function hashAndDelete(client: S3, Bucket: string, keys: string[]): Promise<string> {
  const hash = createHash('sha256')
  for (const Key of keys) {
    const { Body } = await client.getObject({ Bucket, Key })
    for await (const chunk of Body as Readable) hash.update(chunk)
    await client.deleteObject({ Bucket, Key })
  }
  return hash.digest('hex')
}

/** Sends one form to a fresh server process, which stores it in `bucket`. */
export async function measure(client: S3, bucket: string, form: Form): Promise<Measurement> {
  const server = fork(join(__dirname, 'server.js'), [bucket])
  try {
    const [port] = await once(server, 'message')
    const sent = createHash('sha256')
    const start = performance.now()
    const outcome = await post(port, formBody(form, sent))
    const seconds = (performance.now() - start) / 1000
    const stored = await hashAndDelete(client, bucket, outcome.keys)
    return { ...outcome, seconds, isIntact: stored === sent.digest('hex') }
  } finally {
    server.kill()
  }
}
