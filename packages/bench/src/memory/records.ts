import { fork } from 'node:child_process'
import { once } from 'node:events'
import http from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import type { Tally } from './records-server'

export interface Import {
  route: 'records' | 'records-zod' | 'split2' | 'stream-json'
  layout: 'lines' | 'array'
  size: number
}

const GiB = 1024 ** 3

export const IMPORTS: Import[] = [
  { route: 'records', layout: 'lines', size: GiB / 8 },
  { route: 'records', layout: 'lines', size: GiB },
  { route: 'records-zod', layout: 'lines', size: GiB },
  { route: 'split2', layout: 'lines', size: GiB },
  { route: 'records', layout: 'array', size: GiB },
  { route: 'stream-json', layout: 'array', size: GiB },
]

const ROWS_PER_BLOCK = 800
const rowOf = (id: number) =>
  `{"id":${id},"name":"Café ${id}","price":${id / 4},"tags":["new","sale"]}`

async function send(port: number, { route, layout, size }: Import) {
  const [type, start, between, end] =
    layout === 'lines'
      ? ['application/x-ndjson', '', '\n', '\n']
      : ['application/json', '[', ',', ']']
  let count = 0
  function* body() {
    for (let sent = 0; sent < size; ) {
      const before = count === 0 ? start : between
      const rows = Array.from({ length: ROWS_PER_BLOCK }, () => rowOf(++count))
      const block = Buffer.from(before + rows.join(between))
      sent += block.length
      yield block
    }
    yield end
  }
  const headers = { 'Content-Type': type }
  const request = http.request(`http://127.0.0.1:${port}/${route}`, { method: 'POST', headers })
  const [[response]] = await Promise.all([once(request, 'response'), pipeline(body, request)])
  const tally = (await json(response)) as Tally
  return { ...tally, isIntact: tally.sum === (count * (count + 1)) / 2 }
}

/** Sends one body of records to a fresh server process. */
export async function measureImport(load: Import): Promise<Tally & { isIntact: boolean }> {
  const server = fork(join(__dirname, 'records-server.js'), {
    execArgv: ['--max-old-space-size=256'],
  })
  const exited = once(server, 'exit')
  try {
    const [port] = await once(server, 'message')
    return await send(port, load)
  } finally {
    server.kill()
    await exited
  }
}
