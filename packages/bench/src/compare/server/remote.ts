import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Folders } from '../contenders/contender'
import type { Setup } from './app'
import type { Questions } from './main'

type Answer<Name extends keyof Questions> = Awaited<ReturnType<Questions[Name]>>

/**
 * V8 lets the heap of a server under steady load grow to four times its live size. One that waits
 * for its turn looks idle, and at random gets 1.1 times, which can double its cost.
 */
const STEADY_HEAP = '--heap-growing-percent=300'

/** A contender's server, in a process and a folder of its own. */
export class RemoteServer {
  readonly folders: Folders
  readonly port: Promise<number>
  readonly #root = mkdtempSync(join(tmpdir(), 'bench-compare-'))
  readonly #child: ChildProcess
  readonly #exited: Promise<unknown>

  constructor(setup: Omit<Setup, 'folders'>) {
    this.folders = { temp: join(this.#root, 'temp'), final: join(this.#root, 'final') }
    for (const folder of Object.values(this.folders)) mkdirSync(folder)
    const argument = JSON.stringify({ ...setup, folders: this.folders })
    this.#child = fork(join(__dirname, 'main.js'), [argument], {
      execArgv: ['--expose-gc', STEADY_HEAP],
      env: { ...process.env, NODE_ENV: 'production' },
    })
    this.#exited = once(this.#child, 'exit')
    process.setMaxListeners(0).on('exit', this.#remove)
    this.port = this.ask('listen')
  }

  /** One question at a time. */
  async ask<Name extends keyof Questions>(name: Name): Promise<Answer<Name>> {
    this.#child.send(name)
    const died = this.#exited.then(() => Promise.reject(new Error('The server has exited')))
    const [answer] = await Promise.race([once(this.#child, 'message'), died])
    return answer
  }

  async stop(): Promise<void> {
    this.#child.kill()
    await this.#exited
    this.#remove()
  }

  readonly #remove = (): void => {
    process.off('exit', this.#remove)
    this.#child.kill()
    rmSync(this.#root, { recursive: true, force: true, maxRetries: 3 })
  }
}
