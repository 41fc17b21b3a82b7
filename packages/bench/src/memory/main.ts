// Peak memory for large uploads, one-byte chunks and records. It exits with 1 if a bound is broken.
import { cpus } from 'node:os'
import { IMPORTS, measureImport } from './records'
import { type Measurement, measure, type Upload } from './upload'

const MiB = 1024 ** 2
const GiB = 1024 ** 3
const MOST_MEMORY = 200 * MiB
const MOST_GROWTH = 1.25

const inMiB = (bytes: number) => `${Math.round(bytes / MiB)} MiB`

function check(holds: boolean, claim: string): void {
  console.log(`${holds ? 'ok  ' : 'FAIL'} ${claim}`)
  if (!holds) process.exitCode = 1
}

async function run(upload: Upload): Promise<Measurement> {
  const result = await measure(upload)
  const { idleRss, peakRss, cpuSeconds, isIntact } = result
  const what = `${upload.route}, ${inMiB(upload.size)}${upload.byteByByte ? ', byte by byte' : ''}`
  const memory = `peak ${inMiB(peakRss)} (${inMiB(idleRss)} at rest)`
  check(isIntact, `${what}: size and SHA-256 as sent, ${memory}, ${cpuSeconds.toFixed(1)} s CPU`)
  return result
}

async function main(): Promise<void> {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
  const small = await run({ route: 'file', size: 200 * MiB })
  const large = await run({ route: 'file', size: 2 * GiB })
  const growth = large.peakRss / small.peakRss
  check(large.peakRss < MOST_MEMORY, `the peak for 2 GiB is under ${inMiB(MOST_MEMORY)}`)
  check(growth <= MOST_GROWTH, `it is ${growth.toFixed(2)} times the peak for 200 MiB`)
  await run({ route: 'file', size: 5 * GiB })
  for (const route of ['file', 'field', 'buffer'] as const) {
    for (const size of [MiB, 4 * MiB]) await run({ route, size, byteByByte: true })
  }
  for (const load of IMPORTS) {
    const { peakRss, cpuSeconds, isIntact } = await measureImport(load)
    const what = `${load.route}, ${inMiB(load.size)} as ${load.layout}`
    const cost = `peak ${inMiB(peakRss)}, ${cpuSeconds.toFixed(1)} s CPU`
    check(isIntact && peakRss < MOST_MEMORY, `${what}: every record read, ${cost}`)
  }
}

main()
