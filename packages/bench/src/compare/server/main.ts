// One contender's process. It serves the load, and answers the benchmark's questions over IPC.
import { once } from 'node:events'
import { Session } from 'node:inspector/promises'
import type { AddressInfo, Socket } from 'node:net'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { times } from '../workload/samples'
import { type Setup, serverFor } from './app'

const setup: Setup = JSON.parse(process.argv[2] as string)
const server = serverFor(setup)
/** Stands for an app's modules and caches, which each full collection has to mark. */
export const liveObjects = times(setup.isBare ? 0 : 250_000, (id) => ({ id, name: `user ${id}` }))
const inspector = new Session()
const sockets = new Set<Socket>()

server.on('connection', (socket) => sockets.add(socket.on('close', () => sockets.delete(socket))))

/** Waits for work that outlasts the answer, such as deleting a temp file. */
async function settle(): Promise<void> {
  const isFileCall = (resource: string) => /^(?:FSReq|CloseReq)/.test(resource)
  await setImmediate()
  while (process.getActiveResourcesInfo().some(isFileCall)) await setTimeout(1)
}

const questions = {
  async listen() {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    return (server.address() as AddressInfo).port
  },

  /** Microseconds so far: user and system time, of all threads. */
  async cpu() {
    await settle()
    const { user, system } = process.cpuUsage()
    return user + system
  },

  async bytesRead() {
    return [...sockets].reduce((sum, socket) => sum + socket.bytesRead, 0)
  },

  /** Live bytes, in the heap and in buffers. */
  async memory() {
    await settle()
    // Buffers are freed some time after the collection that finds them dead.
    inspector.connect()
    for (let pass = 0; pass < 3; pass++) {
      await inspector.post('HeapProfiler.collectGarbage')
      await setTimeout(10)
    }
    inspector.disconnect()
    const { heapUsed, external } = process.memoryUsage()
    return heapUsed + external
  },

  async startProfile() {
    inspector.connect()
    await inspector.post('Profiler.enable')
    await inspector.post('Profiler.setSamplingInterval', { interval: 250 })
    await inspector.post('Profiler.start')
    return true
  },

  async stopProfile() {
    return (await inspector.post('Profiler.stop')).profile
  },
}

export type Questions = typeof questions

process.on('message', async (name: keyof Questions) => process.send?.(await questions[name]()))
process.on('disconnect', () => process.exit())
