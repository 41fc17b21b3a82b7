import { createHash } from 'node:crypto'
import { createReadStream, readdirSync, rmSync, statSync } from 'node:fs'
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

/** Throws unless so many requests left their files at full size and nothing else. Deletes them. */
export function clearFiles(folders: Folders, owed: Work, requests: number): void {
  const paths = storedIn(folders)
  const sizes = new Set(owed.files.map(sizeOf))
  const whole = paths.filter((path) => sizes.has(statSync(path).size)).length
  const due = requests * owed.files.length
  if (paths.length !== due || whole !== due) {
    throw new Error(
      `${due} files were sent, but ${paths.length} are stored, ${whole} of them whole`,
    )
  }
  const [leftOver] = readdirSync(folders.temp)
  if (leftOver) throw new Error(`The temp file ${leftOver} was left behind`)
  for (const path of paths) rmSync(path)
}

function storedIn({ final }: Folders): string[] {
  const names = readdirSync(final)
  const stray = names.find((name) => !FINAL_NAME.test(name))
  if (stray) throw new Error(`The file ${stray} is not under a final name`)
  return names.map((name) => join(final, name))
}

async function digest(pieces: Bytes | AsyncIterable<Buffer>): Promise<string> {
  const hash = createHash('sha256')
  for await (const piece of pieces) hash.update(piece)
  return hash.digest('hex')
}
