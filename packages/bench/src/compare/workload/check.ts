import { createHash } from 'node:crypto'
import { createReadStream, readdirSync, statSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { type Contender, FINAL_NAME, type Folders } from '../contenders/contender'
import { Connection, requestFor } from '../measure/connection'
import { type Bytes, type Payload, sizeOf } from './payload'

export type Work = Pick<Payload, 'value' | 'files'>

/** What a contender owes for a payload. The floor parses no form: it owes just the bytes. */
export function workOwed({ role }: Pick<Contender, 'role'>, payload: Payload): Work {
  if (role !== 'floor' || payload.contentType === 'application/json') return payload
  if (payload.files.length > 0) return { value: {}, files: [payload.body] }
  return { value: Buffer.concat(payload.body).toString(), files: [] }
}

/** Sends the payload once, and throws unless the value and every stored byte are right. */
export async function checkWork(port: number, folders: Folders, payload: Payload, owed: Work) {
  const connection = new Connection(port)
  const request = requestFor(payload, '/echo')
  const { status, body } = await connection.send(request).finally(() => connection.close())
  if (status !== 200) throw new Error(`The answer was ${status}: ${body}`)
  if (!isDeepStrictEqual(JSON.parse(body), owed.value)) {
    throw new Error(`The parsed value is wrong: ${body.slice(0, 200)}`)
  }
  const stored = await Promise.all(storedIn(folders).map((path) => digest(createReadStream(path))))
  const sent = await Promise.all(owed.files.map(digest))
  if (!isDeepStrictEqual(stored.sort(), sent.sort())) {
    throw new Error(`The ${stored.length} stored files are not the ${sent.length} that were sent`)
  }
}

/** Checks and deletes stored files as they appear, so that the system can use their pages again. */
export class FileSweeper {
  readonly #sizes: Set<number>
  #seen: string[] = []
  #count = 0

  constructor(
    private readonly folders: Folders,
    private readonly owed: Work,
  ) {
    this.#sizes = new Set(owed.files.map(sizeOf))
  }

  /** One answer behind: a server that still had a second name for a file would pay for freeing it. */
  sweep(): void {
    if (this.#sizes.size === 0) return
    for (const path of this.#seen) unlinkSync(path)
    this.#count += this.#seen.length
    const { final } = this.folders
    const names = readdirSync(final).filter((name) => FINAL_NAME.test(name))
    this.#seen = names.map((name) => join(final, name))
    const partial = this.#seen.find((path) => !this.#sizes.has(statSync(path).size))
    if (partial) throw new Error(`The file ${partial} is not whole`)
  }

  /** Throws unless so many requests left just their files. */
  finish(requests: number): void {
    this.sweep()
    this.sweep()
    const [stored, due] = [this.#count, requests * this.owed.files.length]
    this.#count = 0
    if (stored !== due) throw new Error(`${due} files were sent, but ${stored} were stored`)
    const [leftOver] = Object.values(this.folders).flatMap((folder) => readdirSync(folder))
    if (leftOver) throw new Error(`The file ${leftOver} was left behind`)
  }
}

const storedIn = ({ final }: Folders) => readdirSync(final).map((name) => join(final, name))

async function digest(pieces: Bytes | AsyncIterable<Buffer>): Promise<string> {
  const hash = createHash('sha256')
  for await (const piece of pieces) hash.update(piece)
  return hash.digest('hex')
}
