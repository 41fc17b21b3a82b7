import type { Contender, Framework } from '../contenders/contender'
import { type NodeProgram, RemoteServer } from '../server/remote'
import { checkWork, FileSweeper, type Work, workOwed } from '../workload/check'
import { type Bytes, type Payload, sizeOf } from '../workload/payload'
import { times } from '../workload/samples'
import type { Workload } from '../workload/workloads'
import { Connection, requestFor } from './connection'

/** One workload on one framework and one Node. */
export interface Heat {
  node: NodeProgram
  workload: Workload
  framework: Framework
}

export interface Effort {
  requests: number
  /** The server's CPU time, in microseconds. */
  cpu: number
}

const WARM_UP_RUN_MS = 100

/** A contender's server, with the load that is put on it. */
export class Entrant {
  readonly server: RemoteServer
  readonly #request: Bytes
  readonly #owed: Work
  readonly #files: FileSweeper
  #connections: Connection[] | undefined

  constructor(
    private readonly heat: Heat,
    private readonly contender: Contender,
    private readonly payload: Payload,
  ) {
    const { node, framework, workload } = heat
    const job = { task: workload.task, limit: sizeOf(payload.body), isBare: workload.isBare }
    this.server = new RemoteServer(node, { ...job, framework, contender: contender.name })
    this.#request = requestFor(payload)
    this.#owed = workOwed(contender, payload)
    this.#files = new FileSweeper(this.server.folders, this.#owed)
  }

  /** Checks all the work of one request. */
  check(): Promise<void> {
    return this.#named(async () => {
      await checkWork(await this.server.port, this.server.folders, this.payload, this.#owed)
      await this.server.ask('cpu')
      this.#files.finish(1)
    })
  }

  async warmUp(multiple: number): Promise<void> {
    await this.check()
    const requests = multiple * this.heat.workload.warmUp
    for (let done = 0; done < requests; ) done += (await this.run(WARM_UP_RUN_MS)).requests
  }

  /** Keeps the server busy for so long. */
  run(milliseconds: number): Promise<Effort> {
    return this.#named(async () => {
      const port = await this.server.port
      this.#connections ??= times(this.heat.workload.connections, () => new Connection(port))
      const before = await this.server.ask('cpu')
      const until = performance.now() + milliseconds
      let requests = 0
      const keepBusy = async (connection: Connection) => {
        do {
          const { status, body } = await connection.send(this.#request)
          if (status !== 204) throw new Error(`The answer was ${status}: ${body}`)
          requests++
          this.#files.sweep()
        } while (performance.now() < until)
      }
      await Promise.all(this.#connections.map(keepBusy))
      const cpu = (await this.server.ask('cpu')) - before
      this.#files.finish(requests)
      return { requests, cpu }
    })
  }

  stop(): Promise<void> {
    for (const connection of this.#connections ?? []) connection.close()
    return this.server.stop()
  }

  async #named<T>(step: () => Promise<T>): Promise<T> {
    try {
      return await step()
    } catch (cause) {
      const { workload, framework } = this.heat
      throw new Error(`${this.contender.name} failed ${workload.id} on ${framework}`, { cause })
    }
  }
}
