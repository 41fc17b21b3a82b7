import { setTimeout } from 'node:timers/promises'
import type { Contender, Framework } from '../contenders/contender'
import { type NodeProgram, RemoteServer } from '../server/remote'
import { asJson, asMultipart, KiB, MiB, type Payload, pdf } from '../workload/payload'
import { catalogue } from '../workload/samples'
import type { Task } from '../workload/workloads'
import { Connection, headFor } from './connection'

export interface Stall {
  title: string
  task: Task
  payload(): Payload
  /** How much of the body is sent. `share` runs from 0 to 1 over the connections. */
  after(share: number): number
}

const upload = () => asMultipart({}, [[pdf(4 * MiB)]])

export const STALLS: Stall[] = [
  {
    title: 'JSON, after 1 KiB',
    task: 'json',
    payload: () => asJson(catalogue(500 * KiB)),
    after: () => KiB,
  },
  { title: 'File, after 32 KiB', task: 'files', payload: upload, after: () => 32 * KiB },
  {
    title: 'File, after 2 to 3 MiB',
    task: 'files',
    payload: upload,
    // Spread out, so as to catch a write buffer at every level.
    after: (share) => Math.round((2 + share) * MiB),
  },
]

const CONNECTIONS = 100
/** These stall first, so that code and caches made on first use are not counted. */
const FORERUNNERS = 20
const STALL_MS = 500
const READ_WAIT_MS = 20_000

/** The bytes that a server holds for each client that stops in the middle of its body. */
export async function measureStall(
  stall: Stall,
  node: NodeProgram,
  framework: Framework,
  { name }: Contender,
) {
  const payload = stall.payload()
  const body = Buffer.concat(payload.body)
  const job = { task: stall.task, limit: body.length }
  const server = new RemoteServer(node, { ...job, isBare: true, framework, contender: name })
  const connections: Connection[] = []
  let sent = 0

  async function memoryAfter(count: number): Promise<number> {
    for (let index = 0; index < count; index++) {
      const connection = new Connection(await server.port)
      connections.push(connection)
      for (const piece of [headFor(payload), body.subarray(0, stall.after(index / count))]) {
        connection.socket.write(piece)
        sent += piece.length
      }
    }
    const deadline = performance.now() + READ_WAIT_MS
    while ((await server.ask('bytesRead')) < sent) {
      if (performance.now() > deadline) throw new Error(`${name} did not read all that was sent`)
      await setTimeout(20)
    }
    await setTimeout(STALL_MS)
    return server.ask('memory')
  }

  try {
    const before = await memoryAfter(FORERUNNERS)
    const after = await memoryAfter(CONNECTIONS)
    if (connections.some(({ socket }) => socket.bytesRead > 0)) {
      throw new Error(`${name} answered a request that had not ended`)
    }
    return (after - before) / CONNECTIONS
  } finally {
    await server.stop()
    for (const connection of connections) connection.close()
  }
}
