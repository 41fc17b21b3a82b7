import { connect, type Socket } from 'node:net'
import { type Bytes, MiB, type Payload, sizeOf } from '../workload/payload'

export interface Answer {
  status: number
  body: string
}

const SILENCE_MS = 60_000

export function headFor(payload: Payload, path = '/', framing?: string): Buffer {
  const lines = [
    `POST ${path} HTTP/1.1`,
    'Host: localhost',
    `Content-Type: ${payload.contentType}`,
    framing ?? `Content-Length: ${sizeOf(payload.body)}`,
  ]
  return Buffer.from(`${lines.join('\r\n')}\r\n\r\n`)
}

export function requestFor(payload: Payload, path?: string): Bytes {
  const pieces = [headFor(payload, path), ...payload.body]
  return sizeOf(pieces) < 8 * MiB ? [Buffer.concat(pieces)] : pieces
}

/** An HTTP client that costs far less than any server here, so that the server is kept busy. */
export class Connection {
  readonly socket: Socket
  #received: Buffer = Buffer.alloc(0)
  #waiting: { resolve(answer: Answer): void; reject(error: Error): void } | undefined
  #failure: Error | undefined

  constructor(port: number) {
    this.socket = connect({ port, host: '127.0.0.1', noDelay: true, timeout: SILENCE_MS })
      .on('data', (chunk) => this.#receive(chunk))
      .on('error', (error) => this.#fail(error))
      .on('close', () => this.#fail(new Error('The server closed the connection')))
      .on('timeout', () => this.#waiting?.reject(new Error('The server does not answer')))
  }

  /** Writes the bytes, and waits for the next answer. */
  send(bytes: Bytes): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.#failure) return reject(this.#failure)
      this.#waiting = { resolve, reject }
      for (const piece of bytes) this.socket.write(piece)
    })
  }

  close(): void {
    this.socket.destroy()
  }

  #receive(chunk: Buffer): void {
    const bytes = this.#received.length > 0 ? Buffer.concat([this.#received, chunk]) : chunk
    this.#received = bytes
    const headEnd = bytes.indexOf('\r\n\r\n')
    if (headEnd < 0) return
    const head = bytes.toString('latin1', 0, headEnd)
    const end = headEnd + 4 + Number(/^content-length: (\d+)/im.exec(head)?.[1] ?? 0)
    if (bytes.length < end) return
    this.#received = bytes.subarray(end)
    const status = Number(head.split(' ', 2)[1])
    this.#waiting?.resolve({ status, body: bytes.toString('utf8', headEnd + 4, end) })
  }

  #fail(error: Error): void {
    this.#failure ??= error
    this.#waiting?.reject(this.#failure)
  }
}
