// What a user writes after installing `@bodycap/body`, with no framework and none of its types.
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from '@bodycap/body'

const reader = json<{ n: number }>()
const server = createServer((req, res) => {
  reader(req, res, () => {
    // @ts-expect-error: the result is typed
    reader.of(req).missing
    res.end(String(reader.of(req).n + 1))
  })
}).listen(0, '127.0.0.1')
await once(server, 'listening')

const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
const body = new Blob(['{"n":1}'], { type: 'application/json' })
console.log(await (await fetch(url, { method: 'POST', body })).text())
server.close()
