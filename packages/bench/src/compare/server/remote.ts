import { type ChildProcess, execFileSync, fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Folders } from '../contenders/contender'
import type { Setup } from './app'
import type { Questions } from './main'

type Answer<Name extends keyof Questions> = Awaited<ReturnType<Questions[Name]>>

export interface NodeProgram {
  path: string
  version: string
  /** Such as `Node 24`. */
  title: string
}

export function findNode(path: string): NodeProgram {
  const version = execFileSync(path, ['-p', 'process.versions.node']).toString().trim()
  return { path, version, title: `Node ${Number.parseInt(version, 10)}` }
}

/** A contender's server, in a process and a folder of its own. */
export class RemoteServer {
  readonly folders: Folders
  readonly port: Promise<number>
  readonly #root = mkdtempSync(join(tmpdir(), 'bench-compare-'))
  readonly #child: ChildProcess
  readonly #exited: Promise<unknown>

  constructor(node: NodeProgram, setup: Omit<Setup, 'folders'>) {
    this.folders = { temp: join(this.#root, 'temp'), final: join(this.#root, 'final') }
    for (const folder of Object.values(this.folders)) mkdirSync(folder)
    const argument = JSON.stringify({ ...setup, folders: this.folders })
    this.#child = fork(join(__dirname, 'main.js'), [argument], {
      execPath: node.path,
      execArgv: [],
      env: { ...process.env, NODE_ENV: 'production', NODE_OPTIONS: '' },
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
