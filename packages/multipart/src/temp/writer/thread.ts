// The thread of a `Writer`. It knows only the case in which every call succeeds. A file that it
// leaves unplaced goes the usual way, which makes folders, does without links and reports errors.
import { linkSync, renameSync, unlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { type MessagePort, parentPort, workerData } from 'node:worker_threads'
import type { Order, Shared } from './batch'

const { contents, cursor, placed, stagingName } = workerData as Shared
const port = parentPort as MessagePort
const takeNext = () => Atomics.add(cursor, 0, 1)

function place([path, offset, size, overwrite]: Order, index: number): void {
  const staging = join(dirname(path), stagingName)
  try {
    writeFileSync(staging, new Uint8Array(contents, offset, size), { flag: 'wx' })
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
