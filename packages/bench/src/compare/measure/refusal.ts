import { Readable } from 'node:stream'
import type { Contender, Framework } from '../contenders/contender'
import { type NodeProgram, RemoteServer } from '../server/remote'
import { asMultipart, type Bytes, MiB, pdf } from '../workload/payload'
import { Connection, headFor } from './connection'
import { spreadOf } from './spread'

export const FRAMINGS = ['Length declared', 'Chunked'] as const
type Framing = (typeof FRAMINGS)[number]

export interface Refusal {
  /** From the first byte sent to the 413. */
  milliseconds: number
  /** What the client had written by then, in bytes. */
  sent: number
}

/** bodycap's default for a file, which the peers are given too. */
const FILE_LIMIT = 25 * MiB

/** Offers a file of 1 GiB as fast as the server takes it, until the answer comes. */
export async function measureRefusal(
  framing: Framing,
  node: NodeProgram,
  framework: Framework,
  { name }: Contender,
  rounds: number,
): Promise<Refusal> {
  const request = hugeUpload(framing)
  const job = { task: 'files', limit: FILE_LIMIT } as const
  const server = new RemoteServer(node, { ...job, framework, contender: name })
  try {
    const samples: Refusal[] = []
    for (let round = 0; round <= rounds; round++) {
      samples.push(await offer(request, await server.port, name))
      await server.ask('cpu')
    }
    // The first was the warm-up.
    const median = (key: keyof Refusal) => spreadOf(samples.slice(1).map((it) => it[key])).middle
    return { milliseconds: median('milliseconds'), sent: median('sent') }
  } finally {
    await server.stop()
  }
}

function hugeUpload(framing: Framing): Bytes {
  const payload = asMultipart({}, [Array(1024).fill(pdf(MiB))])
  if (framing === 'Length declared') return [headFor(payload), ...payload.body]
  const pieces = [...payload.body.filter((piece) => piece.length > 0), Buffer.alloc(0)]
  const chunks = pieces.flatMap((piece) => [
    Buffer.from(`${piece.length.toString(16)}\r\n`),
    piece,
    Buffer.from('\r\n'),
  ])
  return [headFor(payload, '/', 'Transfer-Encoding: chunked'), ...chunks]
}

async function offer(request: Bytes, port: number, name: string): Promise<Refusal> {
  const connection = new Connection(port)
  // Writes that the kernel takes at once would otherwise keep the client from reading the answer.
  const source = Readable.from(request).map(
    (piece) => new Promise((resolve) => setImmediate(resolve, piece)),
  )
  try {
    const start = performance.now()
    source.pipe(connection.socket, { end: false })
    const { status, body } = await connection.send([])
    if (status !== 413) throw new Error(`${name} answered ${status} in place of 413: ${body}`)
    return { milliseconds: performance.now() - start, sent: connection.socket.bytesWritten }
  } finally {
    source.destroy()
    connection.close()
  }
}
