// The measured process. It sums the ids of one body's records, and answers with what that cost.
import type { AddressInfo } from 'node:net'
import type { Duplex } from 'node:stream'
import { problemDetails, records } from 'bodycap'
import express, { type Request, type Response } from 'express'
import split2 from 'split2'
import { z } from 'zod'

export interface Tally {
  sum: number
  peakRss: number
  cpuSeconds: number
}

const Row = z.object({
  id: z.int(),
  name: z.string(),
  price: z.number(),
  tags: z.array(z.string()),
})
const limit = '2GiB'

async function tally<Item>(
  res: Response,
  items: AsyncIterable<Item>,
  idOf: (item: Item) => number,
) {
  const before = process.cpuUsage()
  let sum = 0
  for await (const item of items) sum += idOf(item)
  const { user, system } = process.cpuUsage(before)
  const peakRss = process.resourceUsage().maxRSS * 1024
  res.json({ sum, peakRss, cpuSeconds: (user + system) / 1e6 } satisfies Tally)
}

const idOf = ({ id }: { id: number }) => id
const app = express()
app.post('/records', records<{ id: number }>({ limit }), (req, res) => tally(res, req.body, idOf))
app.post('/records-zod', records({ limit, schema: Row }), (req, res) => tally(res, req.body, idOf))
app.post('/split2', (req, res) => tally(res, req.pipe(split2(JSON.parse)), idOf))
app.post('/stream-json', async (req: Request, res) => {
  const { streamArray } = await import('stream-json/streamers/stream-array.js')
  const items: Duplex = streamArray.withParserAsStream({ streamValues: false })
  await tally(res, req.pipe(items), ({ value }) => idOf(value))
})
app.use(problemDetails())

const server = app.listen(0, '127.0.0.1', () =>
  process.send?.((server.address() as AddressInfo).port),
)
server.requestTimeout = 0
process.on('disconnect', () => process.exit())
