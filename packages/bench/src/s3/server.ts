// The measured process. It stores one form in S3, and answers with the keys and its peak memory.
import type { AddressInfo } from 'node:net'
import { Budget, multipart, problemDetails } from 'bodycap'
import { s3 } from 'bodycap/s3'
import express from 'express'
import { newClient } from './client'

export interface Outcome {
  keys: string[]
  /** The highest resident set size of the process, in bytes, before and after the upload. */
  idleRss: number
  peakRss: number
  /** The most that the store counted against the memory budget. */
  peakHeld: number
}

class WatchedBudget extends Budget {
  peak = 0

  override reserve(...request: Parameters<Budget['reserve']>): boolean {
    const fits = super.reserve(...request)
    this.peak = Math.max(this.peak, this.used.memory)
    return fits
  }
}

const peakRss = () => process.resourceUsage().maxRSS * 1024
const budget = new WatchedBudget({ disk: 0 })
const store = s3({ client: newClient(), bucket: process.argv[2] as string })
const upload = multipart({ store, budget, limits: { file: '4GiB' }, counts: { files: 1000 } })

const app = express()
app.post('/', upload, async (req, res) => {
  const keys: string[] = []
  for (const file of upload.of(req).files.content ?? []) keys.push((await file.persist()).key)
  res.json({ keys, idleRss, peakRss: peakRss(), peakHeld: budget.peak } satisfies Outcome)
})
app.use(problemDetails())

const idleRss = peakRss()
const server = app.listen(0, '127.0.0.1', () => {
  process.send?.((server.address() as AddressInfo).port)
})
server.requestTimeout = 0
process.on('disconnect', () => process.exit())
