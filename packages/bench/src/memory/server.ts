// The measured process. It takes one upload, and answers with what it stored and its peak memory.
import { createHash } from 'node:crypto'
import type { AddressInfo } from 'node:net'
import { configure, Data, multipart, problemDetails, type TempFile } from 'bodycap'
import express, { type Response } from 'express'

export interface Outcome {
  size: number
  /** The SHA-256 of what the handler could read back. */
  hash: string
  /** The highest resident set size of the process, in bytes, before and after the upload. */
  idleRss: number
  peakRss: number
  /** Processor time for the upload, which a busy machine disturbs less than elapsed time. */
  cpuSeconds: number
}

const peakRss = () => process.resourceUsage().maxRSS * 1024
let idleRss = 0
let idleCpu: NodeJS.CpuUsage

async function answer(res: Response, size: number, content: AsyncIterable<Buffer> | Buffer[]) {
  const { user, system } = process.cpuUsage(idleCpu)
  const cost = { idleRss, peakRss: peakRss(), cpuSeconds: (user + system) / 1e6 }
  const hash = createHash('sha256')
  for await (const chunk of content) hash.update(chunk)
  res.json({ size, hash: hash.digest('hex'), ...cost } satisfies Outcome)
}

const upload = multipart({ hash: 'sha256' })
const app = express()
app.use(configure({ limits: { file: '6GiB', form: '6MiB' }, tempDir: process.argv[2] }))
app.post('/file', upload, async (req, res) => {
  const file = upload.of(req).files.content?.[0] as TempFile
  res.set('Streamed-Hash', file.hash)
  await answer(res, file.size, file.open())
})
app.post('/field', upload, async (req, res) => {
  const bytes = Buffer.from(req.body.content as string)
  await answer(res, bytes.length, [bytes])
})
app.post('/buffer', async (req, res) => {
  const { value } = await Data.of(req).open('6MiB').toBuffer()
  await answer(res, value.length, [value])
})
app.use(problemDetails())

const server = app.listen(0, '127.0.0.1', () => {
  idleRss = peakRss()
  idleCpu = process.cpuUsage()
  process.send?.((server.address() as AddressInfo).port)
})
server.requestTimeout = 0
process.on('disconnect', () => process.exit())
