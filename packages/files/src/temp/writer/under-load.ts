// A small file takes five file calls, and waking a pool thread for each costs more than the calls
// do. So a process that places many gets a thread that makes them all in a row.
import { setTimeout } from '@bodycap/core/internal'
import { startWriter } from './start'
import type { Writer } from './writer'

const PERIOD_MS = 60_000
/** About as many files as it takes to earn back the start of a thread. */
const FILES_PER_PERIOD = 1000

let writer: Writer | undefined
let files = 0
let isCounting = false

/** Counts a small file, and gives the writer if there are enough of them for one. */
export function writerUnderLoad(): Writer | undefined {
  if (!isCounting) startPeriod()
  if (++files === FILES_PER_PERIOD && (!writer || writer.isOver)) writer = startWriter()
  return writer
}

function startPeriod(): void {
  isCounting = true
  files = 0
  setTimeout(endPeriod, PERIOD_MS).unref()
}

function endPeriod(): void {
  if (files >= FILES_PER_PERIOD) {
    startPeriod()
    return
  }
  isCounting = false
  writer?.stop()
  writer = undefined
}
