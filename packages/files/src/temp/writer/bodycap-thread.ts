// The thread of a `Writer`. It does not say why it left a file unplaced: that file then goes the
// usual way, which does without links if it must, and reports the error.
import { linkSync, mkdirSync, renameSync, unlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { type MessagePort, parentPort, workerData } from 'node:worker_threads'
import type { Order, Shared } from './batch'

const { contents, cursor, placed, stagingName } = workerData as Shared
const port = parentPort as MessagePort
const takeNext = () => Atomics.add(cursor, 0, 1)

// Nobody reads this thread's errors, and each new folder begins with one.
Error.stackTraceLimit = 0

function create(path: string, bytes: Uint8Array): void {
  try {
    writeFileSync(path, bytes, { flag: 'wx' })
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, bytes, { flag: 'wx' })
  }
}

function place([path, offset, size, overwrite]: Order, index: number): void {
  const staging = join(dirname(path), stagingName)
  try {
    create(staging, new Uint8Array(contents, offset, size))
    if (overwrite) renameSync(staging, path)
    else linkSync(staging, path)
    placed[index] = 1
    if (overwrite) return
  } catch {}
  try {
    unlinkSync(staging)
  } catch {}
}

port.on('message', (batch: Order[]) => {
  for (let index = takeNext(); index < batch.length; index = takeNext()) {
    place(batch[index] as Order, index)
  }
  port.postMessage(null)
})
port.postMessage(null)
